format: 1
title: DIN 4149 on and just beyond its thresholds
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # Conditions of the simplified proof
  - {given: {seismic_zone: 2, regular_plan: yes, regular_elevation: no}, expected: {regularity: fail}}
  - {given: {compact_plan: yes, L_x: 20 m, L_y: 5 m}, expected: {plan_shape: pass}}
  - {given: {compact_plan: yes, L_x: 20 m, L_y: 4.98 m}, expected: {plan_shape: fail}}
  - {given: {centres_close: yes, torsionally_stiff: no}, expected: {little_torsion: fail}}
  - given: {direction: x, site_acceleration: 0.9 m/s², a_limit_2: 0.9 m/s²}
    expected: {long_wall_area: not_applicable}
  - {given: {long_wall_share: 0.698, l_ay: 3 m}, expected: {k: 1.0000}}
  - {given: {n_storeys: 1}, expected: {lowest_storey_governs: not_applicable}}
  - {given: {n_storeys: 2, foot_governs: no}, expected: {lowest_storey_governs: fail}}
  # Full storeys
  - {given: {n_storeys: 2, cellar: yes, cellar_counts: no, attic_counts: no}, expected: {n_full_storeys: 2.00}}
  - {given: {n_storeys: 2, cellar: yes, cellar_counts: no, attic_counts: yes}, expected: {n_full_storeys: 3.00}}
  - {given: {n_storeys: 2, cellar: yes, cellar_counts: yes, attic_counts: no}, expected: {n_full_storeys: 3.00}}
  - {given: {n_storeys: 2, cellar: yes, cellar_counts: yes, attic_counts: yes}, expected: {n_full_storeys: 4.00}}
  # The slab strip of a frame
  - given: {E_strip: 30000 N/mm², strip_width: 1.5 m, strip_thickness: 0.2 m}
    expected: {EI_strip: 30.000 MNm², EA_strip: 9000.0 MN}
  - {given: {frame_action: no}, expected: {N_component: 0.0000 kN, N_seismic: 0.0000 kN}}
  # Torsion
  - given: {torsion_route: accurate, share_translation: 0.2, share_eccentric: 0.05 1/m, e_max: 2 m, e_min: -0.5 m}
    expected: {share_seismic: 0.30000}
  - {given: {torsion_route: spatial, orientation: x, direction: y}, expected: {share_seismic: out_of_scope}}
  - {given: {e_mass: 0 m, share_torsion: 0.05 1/m}, expected: {share_eccentric: 0.050000 1/m}}
  - {given: {e_mass: 0.005 m, share_torsion: 0.05 1/m}, expected: {share_eccentric: 0.050000 1/m}}
  - {given: {e_mass: -0.005 m, share_torsion: 0.05 1/m}, expected: {share_eccentric: -0.050000 1/m}}
  - {given: {first_mode_suffices: no}, expected: {F_seismic: out_of_scope}}
  # Stiffness
  - {given: {braces: no}, expected: {EI_wall: 0.000 kNm²}}
  - {given: {EI_sum: 500 MNm²}, expected: {EI: 500.00 MNm²}}
  - {given: {b_flange: 0.2 m, t: 0.24 m, t_flange: 0.2 m}, expected: {A_flange: 0.0000 m²}}
  # A wall may stand out of the plan by half its thickness
  - {given: {orientation: x, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, x: 1.9 m, y: 5 m}, expected: {inside_plan: yes}}
  - {given: {orientation: x, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, x: 1.895 m, y: 5 m}, expected: {inside_plan: no}}
  - {given: {orientation: x, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, x: 8.1 m, y: 5 m}, expected: {inside_plan: yes}}
  - {given: {orientation: x, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, x: 8.105 m, y: 5 m}, expected: {inside_plan: no}}
  - {given: {orientation: y, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, y: 1.9 m, x: 5 m}, expected: {inside_plan: yes}}
  - {given: {orientation: y, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, y: 1.895 m, x: 5 m}, expected: {inside_plan: no}}
  - {given: {orientation: y, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, y: 8.1 m, x: 5 m}, expected: {inside_plan: yes}}
  - {given: {orientation: y, l: 4 m, t: 0.2 m, L_x: 10 m, L_y: 10 m, y: 8.105 m, x: 5 m}, expected: {inside_plan: no}}
