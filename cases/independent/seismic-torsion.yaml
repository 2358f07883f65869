format: 1
title: The routes and eccentricities of torsion
norms: [DIN 4149:2005-04]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {L_x: 16 m, L_y: 10 m}
examples:
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: accurate,
      torsion_condition_a: yes, torsion_condition_c: yes}
    expected: {torsion_route: accurate, torsion_surcharge: 1.000}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: factor,
      torsion_condition_a: yes, torsion_condition_c: yes}
    expected: {torsion_route: factor, torsion_surcharge: 1.000}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: accurate,
      torsion_condition_a: yes, torsion_condition_c: no}
    expected: {torsion_route: accurate, torsion_surcharge: 1.250}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: factor,
      torsion_condition_a: yes, torsion_condition_c: no}
    expected: {torsion_route: factor, torsion_surcharge: 1.250}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: eccentricity,
      torsion_condition_a: yes, torsion_condition_c: no}
    expected: {torsion_route: eccentricity, torsion_surcharge: 1.250}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: factor,
      torsion_condition_a: no, torsion_condition_c: yes}
    expected: {torsion_route: accurate, torsion_surcharge: 1.000}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: no, torsion_method: factor,
      torsion_condition_a: no, torsion_condition_c: no}
    expected: {torsion_route: spatial, torsion_surcharge: 1.000}
  - given: {rigid_floors: no, symmetric_stiffness_and_mass: no, torsion_condition_a: yes}
    expected: {torsion_route: out_of_scope}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: yes, e_0: 0.5 m}
    expected: {torsion_route: symmetric, torsion_surcharge: 1.000}
  - given: {rigid_floors: yes, symmetric_stiffness_and_mass: yes, e_0: 0.51 m}
    expected: {torsion_route: out_of_scope}
  - {given: {height: 10 m, walls_well_distributed: yes}, expected: {torsion_condition_a: yes}}
  - {given: {height: 10.01 m, walls_well_distributed: yes}, expected: {torsion_condition_a: no}}
  - {given: {height: 8 m, walls_well_distributed: no}, expected: {torsion_condition_a: no}}
  - given: {centres_aligned: yes, l_s_squared: 30 m², e_0: 2 m, r_squared: 34.01 m²}
    expected: {torsion_condition_c: yes}
  - given: {centres_aligned: yes, l_s_squared: 30 m², e_0: 2 m, r_squared: 34 m²}
    expected: {torsion_condition_c: no}
  - given: {centres_aligned: no, l_s_squared: 30 m², e_0: 2 m, r_squared: 90 m²}
    expected: {torsion_condition_c: no}
  - given: {direction: y, torsion_route: accurate, e_0: 0.4 m, r_squared: 20 m²}
    expected: {e_2: 1.3000 m, e_max: 2.5000 m, e_min: -0.6000 m}
  - given: {direction: x, torsion_route: accurate, e_0: 1.5 m, r_squared: 20 m²}
    expected: {e_2: 2.6000 m, e_max: 4.6000 m, e_min: 0.2500 m}
  - given: {direction: x, torsion_route: accurate, e_0: 1.5 m, r_squared: 120 m²}
    expected: {e_2: 0.4770 m, e_max: 2.4770 m, e_min: 0.2500 m}
  - given: {direction: x, torsion_route: accurate, e_0: 0 m, r_squared: 20 m²}
    expected: {e_2: 0.0000 m, e_max: 0.5000 m, e_min: -0.5000 m}
  - given: {direction: y, torsion_route: accurate, e_0: 0.001 m, r_squared: 20 m²}
    expected: {e_2: 0.0650 m, e_max: 0.8660 m, e_min: -0.7995 m}
  - given: {direction: y, torsion_route: eccentricity, e_0: 0.6 m}
    expected: {e_max: 2.2000 m, e_min: -1.0000 m}
  - given: {direction: x, orientation: x, torsion_route: symmetric, y: 2 m, L_e: 9 m, share_translation: 0.3}
    expected: {share_seismic: 0.36000}
  - given: {direction: x, orientation: x, torsion_route: factor, y: 2 m, L_e: 9 m, share_translation: 0.3}
    expected: {share_seismic: 0.42000}
  - {given: {direction: y, orientation: x, torsion_route: factor}, expected: {share_seismic: 0.0000}}
  - given: {torsion_route: accurate, e_mass: 1 m, e_max: 3 m, e_min: -0.5 m,
      share_translation: 0.3, share_torsion: 0.02 1/m}
    expected: {share_seismic: 0.36000}
  - given: {torsion_route: accurate, e_mass: -1 m, e_max: 3 m, e_min: -0.5 m,
      share_translation: 0.3, share_torsion: 0.02 1/m}
    expected: {share_seismic: 0.31000}
  - given: {torsion_route: accurate, e_mass: 1 m, e_max: 3 m, e_min: -0.5 m,
      share_translation: 0, share_torsion: -0.02 1/m}
    expected: {share_seismic: 0.06000}
  - {given: {torsion_route: spatial}, expected: {share_seismic: out_of_scope}}
  - given: {torsion_route: factor, torsion_condition_c: no, share_seismic: 0.2, F_b: 300 kN, M_b: 1400 kNm}
    expected: {V_component: 75.000 kN, M_component: 350.00 kNm}
  - given: {direction: x, frame_action: yes, regular_plan: no, N_component: 10 kN}
    expected: {N_seismic: 13.000 kN}
