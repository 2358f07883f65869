format: 1
title: Vertical loads alone call for the vertical proof of DIN 1053-1
norms: [DIN 1053-1:1996-11]
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, sigma_0: 1.2 N/mm²}
walls:
  - {id: W1, end_support: no, l_f: 4 m, q_k: 2 kN/m², n_Gk: 400 kN/m, n_Qk: 50 kN/m}
expected_verdict: fail
expected:
  W1: {vertical_resistance: 1.5625}
