format: 1
title: A moment in one of the actions calls for the vertical proof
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
      - {id: G, category: permanent, n_k: 450 kN/m, m_k: 9 kNm/m}
      - {id: Q, category: A, n_head: 20 kN/m}
expected_verdict: fail
expected:
  W1/head: {compression_across: 1.1145}
