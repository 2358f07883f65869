format: 1
title: A shear force across the wall calls for its proof
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - {id: W1, mortar: NM_IIa, head_joints: filled, n_Ed: 50 kN/m, m_Ed: 0 kNm/m}
given:
  W1/foot: {v_Ed: 40 kN/m}
expected_verdict: fail
expected:
  W1/foot: {shear_across: 1.2295}
