format: 1
title: DIN 1053-1 on and just beyond its thresholds
norms: [DIN 1053-1:1996-11]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # The impact of 0.5 kN on a narrow wall: A·f = 0.5 MN allows a slenderness of 19
  - given: {t: 160 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 3.041 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: fail}
  - given: {t: 175 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 174 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 2 m, h_ef: 3.04 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 160 mm, l: 1.99 m, h_ef: 3.04 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 1.92 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 160 mm, l: 1 m, h_ef: 1.93 m, effective_sides: 2, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 3, beta_R: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  # Other limits
  - {given: {t: 239 mm, h: 2.75 m, position: exterior}, expected: {simplified_height_thick: not_applicable}}
  - {given: {overlap_ratio: 0.399}, expected: {regular_overlap: fail}}
  # Reduction factors
  - {given: {t: 175 mm, l: 0.22 m, sound_pier: no}, expected: {k_1: fail}}
  - {given: {slenderness: 9.95}, expected: {k_2: 1.0000}}
  - {given: {slenderness: 10.05}, expected: {k_2: 0.99667}}
  # The least compression that leaves an eccentricity
  - {given: {N_Ed: 0.005 kN, M_Ed: 0.001 kNm}, expected: {e_w: 0.20000 m}}
  - {given: {N_Ed: 0 kN, M_Ed: 0.001 kNm}, expected: {e_w: fail}}
  - {given: {l: 2 m, e_w: 0.998 m}, expected: {l_c_lin: 0.0060000 m}}
  - {given: {l: 2 m, e_w: 1 m}, expected: {l_c_lin: fail}}
  # Only an earthquake reduces an accompanying action
  - {given: {situation: seismic, role: accompanying, category: A}, expected: {representative_factor: 0.30000}}
  - {given: {situation: seismic, role: unfavourable, category: permanent}, expected: {representative_factor: 1.0000}}
