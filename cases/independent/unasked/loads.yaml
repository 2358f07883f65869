format: 1
title: Vertical loads alone call for the vertical proof
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - {id: W1, end_support: no, l_f: 4 m, q_k: 2 kN/m², n_Gk: 400 kN/m, n_Qk: 50 kN/m, z_panel: 3 m}
expected_verdict: fail
expected:
  W1: {vertical_resistance: 1.2006}
