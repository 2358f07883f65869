format: 1
title: A shear force in one of the actions calls for its proof
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - id: W1
    unit: KS
    mortar: NM_IIa
    head_joints: filled
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: W, category: wind, v_k: 30 kN/m, m_k: 0 kNm/m}
expected_verdict: fail
expected:
  W1/foot: {shear_across: 1.3832}
