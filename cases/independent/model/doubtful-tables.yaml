format: 1
title: Inputs that make a table or a length doubtful
source: {independent: The arithmetic stands in the comments.}
examples:
  # Table NA.D.9, and no value for the light units.
  - {given: {unit: PP, mortar: DM, strength_class: 4, density_class: 0.55}, expected: {f_k: 3.00 N/mm²}}
  - {given: {unit: PP, mortar: DM, strength_class: 4, density_class: 0.5}, expected: {f_k: out_of_scope}}
  - {given: {unit: PP, mortar: DM, strength_class: 6, density_class: 0.65}, expected: {f_k: 4.10 N/mm²}}
  - {given: {unit: PP, mortar: DM, strength_class: 6, density_class: 0.6}, expected: {f_k: out_of_scope}}
  - {given: {unit: PP, mortar: DM, strength_class: 2, density_class: 0.4}, expected: {f_k: 1.80 N/mm²}}
  # b is between the axes, so it may exceed l by 0.5 m.
  - {given: {l: 4 m, b: 4.5 m}, expected: {infill_spans_supports: not_applicable}}
  - {given: {l: 4 m, b: 4.501 m}, expected: {infill_spans_supports: fail}}
  # 240 − 2 · 62.5 = 115 mm remain, and 2 · 15 = 30 mm are cut.
  - given: {t: 24 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: yes, chase_depth: 62.5 mm}
    expected: {opposite_chases_depth: pass}
  - given: {t: 24 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: yes, chase_depth: 62.6 mm}
    expected: {opposite_chases_depth: fail}
  - given: {t: 17.5 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: yes, chase_depth: 30 mm}
    expected: {opposite_chases_depth: pass}
  - given: {t: 17.4 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: yes, chase_depth: 5 mm}
    expected: {opposite_chases_depth: fail}
  - given: {t: 24 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: no, chase_depth: 15 mm}
    expected: {opposite_chases_depth: pass}
  - given: {t: 24 cm, chase_direction: vertical, opposite_chase: yes, formed_in_bond: no, chase_depth: 15.1 mm}
    expected: {opposite_chases_depth: fail}
  - {given: {chase_direction: vertical}, expected: {opposite_chases_depth: not_applicable}}
  # The slab over the openings is in no load that is worked out from the wall's own length.
  - {given: {b_wind: 3 m, n_G_head: 50 kN/m}, expected: {lintels_among_loads: pass}}
  - {given: {b_wind: 3 m, n_G_head: 50 kN/m, lintel_loads_included: no}, expected: {loads_given_once: out_of_scope}}
  - {given: {b_wind: 3 m, n_G_head: 50 kN/m, n_Gk: 80 kN/m}, expected: {lintels_among_loads: not_applicable}}
  - {given: {b_wind: 3 m, n_G_head: 50 kN/m, N_Gk: 80 kN}, expected: {lintels_among_loads: not_applicable}}
  - {given: {n_G_head: 50 kN/m}, expected: {lintels_among_loads: not_applicable}}
  # 1.0 · 38 · 6. A shear wall's least force is that at its foot instead.
  - {given: {h_e: 2 m, n_Gk_min: 38 kN/m, l: 6 m}, expected: {N_Ed_min_wall: 228.0 kN}}
  - {given: {w_k: 1 kN/m², n_Gk_min: 38 kN/m, l: 6 m}, expected: {N_Ed_min_wall: 228.0 kN}}
  - {given: {w_k: 1 kN/m², n_Gk_min: 38 kN/m, l: 6 m, V_Wk: 5 kN}, expected: {N_Ed_min_wall: not_applicable}}
  - {given: {n_Rd_A: 200 kN/m, l: 3 m}, expected: {N_Rd_A_wall: 600.0 kN}}  # 200 · 3
  - {given: {l: 20 cm}, expected: {is_shorter_than_thick: no}}
  - {given: {l: 20 cm, M_Ed: 1 kNm}, expected: {is_bent_slender_pier: no}}
  - {given: {n_Ed: 100 kN/m}, expected: {has_lesser_axial_force: no}}
  - {given: {N_Ed: 100 kN, g_wall: 4 kN/m²}, expected: {head_of_shear_wall_known: no}}
  - {given: {situation: characteristic}, expected: {verified_in_plane: no}}
