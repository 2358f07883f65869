format: 1
title: Shear walls by the general method on and just beyond their thresholds
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # The restrained model with eccentricities and forces of either sign
  - {given: {shear_model: restrained, e_u: -0.6 m, e_o: 0.2 m}, expected: {psi_v: 0.75000}}
  - {given: {shear_model: restrained, e_u: 0.2 m, e_o: -0.6 m}, expected: {psi_v: 0.75000}}
  - {given: {shear_model: restrained, psi_v: 0.8, V_Ed: -50 kN, N_Ed: 400 kN, h: 2.5 m}, expected: {e_foot: 0.25000 m}}
  - {given: {shear_model: restrained, psi_v: 0.8, e_u: -0.3 m, N_Ed: 400 kN}, expected: {e_w: 0.30000 m}}
  - {given: {shear_model: restrained, psi_v: 0.6, e_u: 0.2 m, e_o: -0.3 m, N_Ed: 400 kN}, expected: {e_w: 0.30000 m}}
  - {given: {shear_model: restrained, e_u: -0.4 m, e_o: 0.3 m, N_Ed: 400 kN}, expected: {e_w: 0.40000 m}}
  # The least compression that leaves an eccentricity
  - {given: {N_Ed: 0.005 kN, M_Ed: 0.001 kNm}, expected: {e_w: 0.20000 m}}
  - {given: {N_Ed: 0 kN, M_Ed: 0.001 kNm}, expected: {e_w: fail}}
  - {given: {l: 2 m, e_w: 0.998 m}, expected: {phi_y: 0.0020000}}
  - {given: {l: 2 m, e_w: 1 m}, expected: {phi_y: fail}}
  # Shear
  - {given: {head_joints: filled, f_vk0: 0.22 N/mm², sigma_Dd: 0.8 N/mm²}, expected: {f_vlt1: 0.54000 N/mm²}}
  - given: {overlap_ratio: 0.399, f_k: 10 N/mm², t: 240 mm, l: 3 m, phi_y: 0.8, N_Ed: 900 kN, c: 1}
    expected: {V_Rd_crushing: 1173.1 kN}
  - {given: {overlap_ratio: 0.399}, expected: {upright_units: open}}
  # Edge stress on both sides of the kern
  - {given: {l: 3 m, t: 240 mm, N_Ed: 900 kN, e_w: 0.497 m}, expected: {sigma_edge: 2.492500 N/mm²}}
  - {given: {l: 3 m, t: 240 mm, N_Ed: 900 kN, e_w: 0.503 m}, expected: {sigma_edge: 2.507523 N/mm²}}
  # Flanges of element masonry count with 40 %
  - given: {overlap_ratio: 0.399, t: 240 mm, b_0: 1 m, flange_reach_1: 0.3 m, flange_reach_2: 2 m}
    expected: {b_flange: 0.61600 m}
  - given: {overlap_ratio: 0.399, t: 240 mm, b_0: 1 m, flange_reach_1: 2 m, flange_reach_2: 0.3 m}
    expected: {b_flange: 0.61600 m}
