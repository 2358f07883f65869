format: 1
title: Vertical load by the general method on and just beyond its thresholds
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # Buckling length
  - {given: {t: 240 mm, e_i: 39.8 mm}, expected: {rho_2_restrained: 0.75000}}
  - {given: {t: 240 mm, e_i: 40.2 mm}, expected: {rho_2_restrained: 0.75125}}
  - {given: {held_sides: 4, t: 240 mm, b: 3 m, h: 2.99 m, rho_2: 0.75}, expected: {h_ef: 1.4386 m}}
  - {given: {held_sides: 4, t: 240 mm, b: 3 m, h: 3.02 m, rho_2: 0.75}, expected: {h_ef: 1.5000 m}}
  # A slab spans two ways up to a ratio of 2, whichever side is the longer
  - {given: {l_f: 3 m, l_f_cross: 6 m}, expected: {l_node: 2.0000 m}}
  - {given: {l_f2: 3 m, l_f2_cross: 6 m}, expected: {l_node2: 2.0000 m}}
  - {given: {l_f: 3 m, l_f_cross: 6.02 m}, expected: {l_node: 3.0000 m}}
  - {given: {l_f2: 3 m, l_f2_cross: 6.02 m}, expected: {l_node2: 3.0000 m}}
  - {given: {l_f: 6 m, l_f_cross: 3 m}, expected: {l_node: 2.0000 m}}
  - {given: {l_f2: 6 m, l_f2_cross: 3 m}, expected: {l_node2: 2.0000 m}}
  - {given: {l_f: 6.02 m, l_f_cross: 3 m}, expected: {l_node: 6.0200 m}}
  - {given: {l_f2: 6.02 m, l_f2_cross: 3 m}, expected: {l_node2: 6.0200 m}}
  # Φ_m just before and just after it vanishes
  - {given: {t: 240 mm, h_ef: 4.8 m, e_mk: 68.8 mm}, expected: {phi_m: 0.0064000}}
  - {given: {t: 240 mm, h_ef: 4.8 m, e_mk: 69.4 mm}, expected: {phi_m: 0.00070000}}
  - {given: {t: 240 mm, h_ef: 4.8 m, e_mk: 69.6 mm}, expected: {phi_m: fail}}
  - {given: {t: 240 mm, h_ef: 4.8 m, e_mk: 110 mm}, expected: {phi_m: fail}}
  - {given: {t: 240 mm, h_ef: 4.56 m, e_mk: 72 mm}, expected: {phi_m: fail}}
  # Eccentricities
  - {given: {held_sides: 1, e_load: 20 mm, t: 300 mm, a: 260 mm, h_ef: 4.5 m}, expected: {e_m: 50.000 mm}}
  - {given: {held_sides: 1, section: foot, phi_i: 0.4, phi_m: 0.6}, expected: {phi_z: 0.40000}}
  - {given: {section: head, n_Ed: 0 kN/m, m_Ed: 0 kNm/m}, expected: {e_load: 0.0000 cm}}
  - {given: {top_storey: yes}, expected: {k_wall_above: 0.0000 kNm/m}}
  # Between equal spans the imposed load is taken on l_f
  - {given: {fixed_end_1: 2 m², fixed_end_2: 2 m², category: A}, expected: {fixed_end_worst: 1.0000 m²}}
  # Wind on an exterior wall may be left out from 240 mm
  - {given: {t: 240 mm, position: exterior}, expected: {wind_moment_included: pass}}
  - {given: {t: 239 mm, position: exterior}, expected: {wind_moment_included: fail}}
  - {given: {held_sides: 1, m_Ed: 1 kNm/m}, expected: {cantilever_moment_given: pass}}
  # Concentrated loads
  - {given: {t: 240 mm, t_b: 240 mm, l_b: 480 mm, a_1: 1 m, e_b: 40 mm}, expected: {beta_edge: 1.2083}}
  - {given: {t: 240 mm, t_b: 240 mm, l_b: 482 mm, a_1: 1 m, e_b: 40 mm}, expected: {beta_edge: 1.0000}}
  - {given: {t: 240 mm, t_b: 240 mm, l_b: 480 mm, a_1: 1 m, e_b: 40.2 mm}, expected: {beta_edge: 1.0000}}
  - given: {t: 240 mm, l: 4 m, t_b: 240 mm, l_b: 0.2 m, e_b: 0 mm, h_c: 2.5 m, perforation: solid,
      a_1: 0.6 m, overlap_ratio: 0.4}
    expected: {beta_bearing: 1.3000}
  - given: {t: 240 mm, l: 4 m, t_b: 240 mm, l_b: 0.2 m, e_b: 0 mm, h_c: 2.5 m, perforation: solid,
      a_1: 0.603 m, overlap_ratio: 0.4}
    expected: {beta_bearing: 1.3706}
  - given: {t: 240 mm, l: 4 m, t_b: 240 mm, l_b: 0.2 m, e_b: 0 mm, h_c: 2.5 m, perforation: solid,
      a_1: 0.603 m, overlap_ratio: 0.399}
    expected: {beta_bearing: 1.0000}
  - {given: {t: 240 mm, t_b: 150 mm, e_b: 45 mm}, expected: {bearing_within_thickness: pass}}
  - {given: {t: 240 mm, t_b: 150 mm, e_b: 45.3 mm}, expected: {bearing_within_thickness: fail}}
  - {given: {t: 240 mm, e_b: 60 mm}, expected: {bearing_eccentricity: pass}}
  - {given: {t: 240 mm, e_b: 60.3 mm}, expected: {bearing_eccentricity: fail}}
  - {given: {l_b: 200 mm, t_b: 90 mm}, expected: {bearing_size: pass}}
  - {given: {l_b: 200 mm, t_b: 89.5 mm}, expected: {bearing_size: fail}}
