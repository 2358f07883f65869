format: 1
title: Design forces at one section call for the vertical proof
norms: [DIN 1053-100:2007-09]
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - {id: W1}
given:
  W1/head: {n_Ed: 600 kN/m, m_Ed: 12 kNm/m}
expected_verdict: fail
expected:
  W1/head: {compression_across: 1.0588}
