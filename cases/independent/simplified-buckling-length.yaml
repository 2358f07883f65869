format: 1
title: Buckling length by the simplified method
source: {independent: tests/reference reproduces all values.}
shared:
  examples:
    t: 175 mm
    a: 175 mm
    h: 2.7 m
    slab: concrete
    held_sides: 2
examples:
  - {given: {t: 175 mm, a: 175 mm}, expected: {h_ef: 2.0250 m}}
  - {given: {t: 176 mm, a: 176 mm}, expected: {h_ef: 2.4300 m}}
  - {given: {t: 250 mm, a: 250 mm}, expected: {h_ef: 2.4300 m}}
  - {given: {t: 251 mm, a: 251 mm}, expected: {h_ef: 2.7000 m}}
  - {given: {t: 175 mm, a: 174 mm}, expected: {h_ef: 2.7000 m}}
  - {given: {t: 239 mm, a: 175 mm}, expected: {h_ef: 2.7000 m}}
  - {given: {t: 240 mm, a: 175 mm}, expected: {h_ef: 2.4300 m}}
  - {given: {t: 240 mm, a: 174 mm}, expected: {h_ef: 2.7000 m}}
  - {given: {slab: timber}, expected: {h_ef: 2.7000 m}}
  - {given: {slab: ring_beam}, expected: {h_ef: 2.7000 m}}
  - {given: {held_sides: 3, b: 0.5 m}, expected: {h_ef: 0.81000 m}}
  - {given: {held_sides: 3, b: 1.5 m}, expected: {h_ef: 1.6840 m}}
  - {given: {held_sides: 3, b: 2.625 m}, expected: {h_ef: 1.8994 m}}
  - {given: {held_sides: 3, b: 2.63 m}, expected: {h_ef: 2.0250 m}}
  - {given: {held_sides: 4, b: 2 m}, expected: {h_ef: 1.0000 m}}
  - {given: {held_sides: 4, b: 2.69 m}, expected: {h_ef: 1.3450 m}}
  - {given: {held_sides: 4, b: 2.7 m}, expected: {h_ef: 1.2960 m}}
  - {given: {held_sides: 4, b: 4 m}, expected: {h_ef: 1.6119 m}}
  - {given: {held_sides: 4, b: 5.25 m}, expected: {h_ef: 1.7627 m}}
  - {given: {held_sides: 4, b: 5.26 m}, expected: {h_ef: 2.0250 m}}
  - {given: {held_sides: 3, b: 1.5 m, overlap_ratio: 0.399, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 1.8179 m}}
  - {given: {held_sides: 3, b: 1.5 m, overlap_ratio: 0.4, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 1.6840 m}}
  - {given: {held_sides: 4, b: 1.5 m, overlap_ratio: 0.399, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 1.2500 m}}
  - {given: {held_sides: 4, b: 1.5 m, overlap_ratio: 0.4, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 0.75000 m}}
  - {given: {held_sides: 4, b: 2 m, overlap_ratio: 0.399, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 1.4791 m}}
  - {given: {held_sides: 4, b: 2 m, overlap_ratio: 0.4, h_u: 623 mm, l_u: 498 mm}, expected: {h_ef: 1.0000 m}}
  - {given: {held_sides: 1}, expected: {h_ef: out_of_scope}}
  - {given: {overlap_ratio: 0.25, h_u: 250 mm, l_u: 500 mm}, expected: {alpha_3: 1.0000, alpha_4: 1.0000}}
  - {given: {overlap_ratio: 0.25, h_u: 251 mm, l_u: 500 mm}, expected: {alpha_3: 0.90000, alpha_4: 0.75000}}
  - {given: {overlap_ratio: 0.25, h_u: 312.5 mm, l_u: 500 mm}, expected: {alpha_3: 0.90000, alpha_4: 0.75000}}
  - {given: {overlap_ratio: 0.25, h_u: 313 mm, l_u: 500 mm}, expected: {alpha_3: 0.83000, alpha_4: 0.67000}}
  - {given: {overlap_ratio: 0.25, h_u: 500 mm, l_u: 500 mm}, expected: {alpha_3: 0.83000, alpha_4: 0.67000}}
  - {given: {overlap_ratio: 0.25, h_u: 501 mm, l_u: 500 mm}, expected: {alpha_3: 0.75000, alpha_4: 0.60000}}
  - {given: {overlap_ratio: 0.25, h_u: 1000 mm, l_u: 500 mm}, expected: {alpha_3: 0.75000, alpha_4: 0.60000}}
  - {given: {overlap_ratio: 0.25, h_u: 1000 mm, l_u: 499 mm}, expected: {alpha_3: out_of_scope, alpha_4: out_of_scope}}
