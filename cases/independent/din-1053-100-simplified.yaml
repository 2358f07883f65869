format: 1
title: Vereinfachtes Verfahren nach DIN 1053-100
norms: [DIN 1053-100:2007-09]
source: {independent: tests/reference reproduces all values.}
verify: [vertical-simplified]
building: {height: 10 m}
shared:
  walls: {position: interior, t: 17.5 cm, a: 17.5 cm, h: 2.7 m, slab: concrete, held_sides: 2, top_storey: no,
    q_k: 2 kN/m², f_k: 5 N/mm², n_Qk: 40 kN/m}
walls:
  - {id: buckling, l: 3 m, end_support: yes, l_f: 4.5 m, n_Gk: 120 kN/m}
  - {id: rotation, l: 3 m, end_support: yes, l_f: 6 m, n_Gk: 200 kN/m}
  - {id: pier, l: 0.5 m, end_support: no, l_f: 5 m, n_Gk: 120 kN/m}
expected_verdict: fail
expected:
  buckling: {n_Rd: 348.43 kN/m, vertical_resistance: 0.6371}
  rotation: {n_Rd: 297.50 kN/m, vertical_resistance: 1.109}
  pier: {n_Rd: 278.74 kN/m, vertical_resistance: 0.7964}
