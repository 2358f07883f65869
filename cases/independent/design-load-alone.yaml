format: 1
title: A design load alone calls for the vertical proof
norms: [DIN EN 1996-3/NA:2019-12]
source: {independent: tests/reference reproduces all values.}
building: {height: 11 m, h_tot: 8 m}
shared:
  walls: {position: interior, end_support: yes, top_storey: no, held_sides: 2, slab: concrete, t: 17.5 cm, a: 17.5 cm,
    l: 4 m, h: 2.63 m, l_f: 5.2 m, q_k: 2.7 kN/m², imposed_category: A, unit: KS L, strength_class: 12, mortar: NM IIa}
walls:
  - {id: W1, n_Ed: 900 kN/m, l_ol: 100 mm, h_u: 238 mm, l_u: 248 mm}
expected_verdict: fail
expected:
  W1: {vertical_resistance: 2.5556}
