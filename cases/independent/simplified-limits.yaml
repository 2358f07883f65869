format: 1
title: The limits of the simplified method, on and just beyond each
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples:
    t: 175 mm
    a: 175 mm
    h: 2.5 m
    l: 4 m
    l_f: 5 m
    f_k: 5 N/mm²
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    q_k: 2.7 kN/m²
    height: 11 m
examples:
  # Building and slab
  - {given: {height: 20 m}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {height: 20.01 m}, expected: {n_Rd: out_of_scope}}
  - {given: {l_f: 6 m}, expected: {n_Rd: 297.50 kN/m}}
  - {given: {l_f: 6.01 m}, expected: {n_Rd: out_of_scope}}
  - {given: {q_k: 5 kN/m²}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {q_k: 5.01 kN/m²}, expected: {n_Rd: out_of_scope}}
  - {given: {held_sides: 1, h_ef: 2 m}, expected: {n_Rd: out_of_scope}}
  # Section and bearing
  - {given: {position: interior, t: 115 mm, a: 115 mm}, expected: {n_Rd: 181.68 kN/m}}
  - {given: {position: interior, t: 114 mm, a: 114 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 200 mm, a: 200 mm, l: 0.2 m}, expected: {n_Rd: 322.22 kN/m}}
  - {given: {t: 200 mm, a: 200 mm, l: 0.199 m}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 175 mm, a: 100 mm}, expected: {n_Rd: 129.52 kN/m}}
  - {given: {t: 175 mm, a: 99 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 175 mm, a: 176 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 300 mm, a: 150 mm}, expected: {n_Rd: 296.32 kN/m}}
  - {given: {t: 300 mm, a: 149 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 365 mm, a: 164.25 mm}, expected: {n_Rd: 342.20 kN/m}}
  - {given: {t: 365 mm, a: 164 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 366 mm, a: 170 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 364 mm, a: 170 mm}, expected: {n_Rd: out_of_scope}}
  # Overlap
  - {given: {l_ol: 100 mm, h_u: 250 mm}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {l_ol: 99 mm, h_u: 250 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {l_ol: 45 mm, h_u: 71 mm}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {l_ol: 44 mm, h_u: 71 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.25, h_u: 500 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {overlap_ratio: 0.25, h_u: 499 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.2, h_u: 648 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {overlap_ratio: 0.199, h_u: 648 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.35, h_u: 374 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {overlap_ratio: 0.35, h_u: 373 mm, l_u: 498 mm, mortar: DM}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.25, h_u: 500 mm, l_u: 497 mm, mortar: DM}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.25, h_u: 500 mm, l_u: 498 mm, mortar: M5}, expected: {n_Rd: out_of_scope}}
  - {given: {overlap_ratio: 0.4, h_u: 112.5 mm}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {overlap_ratio: 0.4, h_u: 112 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {h_u: 71 mm}, expected: {n_Rd: 358.85 kN/m}}
  - {given: {overlap_ratio: 0.399, element_masonry: no}, expected: {n_Rd: out_of_scope}}
  # Height and slenderness
  - {given: {h: 2.75 m}, expected: {n_Rd: 345.70 kN/m}}
  - {given: {h: 2.76 m}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 240 mm, a: 240 mm, h: 2.88 m}, expected: {n_Rd: 490.75 kN/m}}
  - {given: {t: 240 mm, a: 240 mm, h: 2.89 m}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 240 mm, a: 240 mm, h: 2.8 m}, expected: {n_Rd: 495.53 kN/m}}
  - {given: {t: 239 mm, a: 239 mm, h: 2.8 m}, expected: {n_Rd: out_of_scope}}
  - {given: {position: interior, t: 240 mm, a: 240 mm, h: 6.48 m, slab: timber}, expected: {n_Rd: 32.708 kN/m}}
  - {given: {position: interior, t: 240 mm, a: 240 mm, h: 6.49 m, slab: timber}, expected: {n_Rd: out_of_scope}}
  # Extended heights
  - {given: {position: interior, tall_wall_slab: yes, h: 3.6 m}, expected: {n_Rd: 291.63 kN/m}}
  - {given: {position: interior, tall_wall_slab: yes, h: 3.61 m}, expected: {n_Rd: out_of_scope}}
  - {given: {position: interior, tall_wall_slab: yes, h: 3 m, slab: timber}, expected: {n_Rd: out_of_scope}}
  - {given: {position: interior, tall_wall_slab: yes, h: 3 m, a: 174 mm}, expected: {n_Rd: out_of_scope}}
  - {given: {position: interior, h: 3 m, tall_wall_slab: no}, expected: {n_Rd: out_of_scope}}
  - {given: {h: 3 m, tall_wall_slab: yes}, expected: {n_Rd: out_of_scope}}
  # Thin exterior walls
  - {given: {t: 174 mm, a: 174 mm, q_k: 3 kN/m²}, expected: {n_Rd: 356.08 kN/m}}
  - {given: {t: 174 mm, a: 174 mm, q_k: 3.01 kN/m²}, expected: {n_Rd: out_of_scope}}
  - {given: {position: interior, t: 150 mm, a: 150 mm, q_k: 5 kN/m²}, expected: {n_Rd: 288.20 kN/m}}
  - {given: {t: 150 mm, a: 150 mm, minor_building: no}, expected: {n_Rd: 288.20 kN/m}}
  - {given: {t: 149 mm, a: 149 mm, minor_building: no}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 174 mm, a: 174 mm, f_k: 1.8 N/mm², minor_building: no}, expected: {n_Rd: 128.19 kN/m}}
  - {given: {t: 174 mm, a: 174 mm, f_k: 1.79 N/mm², minor_building: no}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 175 mm, a: 175 mm, f_k: 1.79 N/mm², minor_building: no}, expected: {n_Rd: 106.51 kN/m}}
  - {given: {t: 115 mm, a: 115 mm, minor_building: yes}, expected: {n_Rd: 181.68 kN/m}}
  - {given: {t: 115 mm, a: 115 mm, position: inner_leaf, thin_leaf_braced: yes}, expected: {n_Rd: 181.68 kN/m}}
  - {given: {t: 115 mm, a: 115 mm, position: inner_leaf, thin_leaf_braced: no}, expected: {n_Rd: out_of_scope}}
  - {given: {t: 115 mm, a: 115 mm, position: party_wall, thin_leaf_braced: yes}, expected: {n_Rd: 181.68 kN/m}}
  - {given: {t: 115 mm, a: 115 mm, position: party_wall, thin_leaf_braced: no}, expected: {n_Rd: out_of_scope}}
  # What only an engineer can affirm stays open
  - {given: {t: 115 mm, a: 115 mm}, expected: {n_Rd: open}}
  - {given: {position: interior, h: 3 m}, expected: {n_Rd: open}}
  # No extended height before 2019
  - norm: DIN EN 1996-3/NA:2012-01
    given: {position: interior, tall_wall_slab: yes, h: 3 m}
    expected: {n_Rd: out_of_scope}
