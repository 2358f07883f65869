format: 1
title: A beam on the end of a light pier
source: {independent: The arithmetic stands in the comments.}
verify: [vertical-simplified]
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 1.2 m, h: 2.6 m, held_sides: 2, slab: concrete, end_support: no,
    l_f: 4 m, q_k: 0 kN/m², f_k: 10 N/mm², n_Qk: 0 kN/m, imposed_category: A,
    bearings: [{id: B, l_b: 20 cm, t_b: 24 cm, a_1: 0 m, e_b: 0 cm, h_c: 2.4 m, N_Edc: 129.6 kN}]}
walls:
  - {id: closed, n_Gk: 20 kN/m}
  - {id: gaping, n_Gk: 19.9 kN/m}
  - {id: squat, n_Gk: 10 kN/m, h: 2.4 m}
  - {id: nearly_squat, n_Gk: 10 kN/m, h: 2.41 m}
expected:
  # 129.6 / 1.35 = 96 kN at 0.5 m from the middle. 48 kNm = (96 + 20 · 1.2) · 1.2 / 3.
  closed: {pier_gaping_with_bearings: pass}
  gaping: {pier_gaping_with_bearings: fail}
  squat: {pier_gaping_with_bearings: not_applicable}
  nearly_squat: {pier_gaping_with_bearings: fail}
