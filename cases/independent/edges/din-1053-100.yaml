format: 1
title: DIN 1053-100 on and just beyond its thresholds
norms: [DIN 1053-100:2007-09]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # The impact of 0.5 kN on a narrow wall: A·f = 0.5 MN allows a slenderness of 19
  - given: {t: 160 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 3.041 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: fail}
  - given: {t: 175 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 174 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 2 m, h_ef: 3.04 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 160 mm, l: 1.99 m, h_ef: 3.04 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 1.92 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  - given: {t: 160 mm, l: 1 m, h_ef: 1.93 m, effective_sides: 2, f_k: 3.125 N/mm²}
    expected: {impact_negligible: pass}
  - given: {t: 160 mm, l: 1 m, h_ef: 3.04 m, effective_sides: 3, f_k: 3.125 N/mm²}
    expected: {impact_negligible: not_applicable}
  # Other limits
  - {given: {t: 239 mm, h: 2.75 m, position: exterior}, expected: {simplified_height_thick: not_applicable}}
  - {given: {overlap_ratio: 0.399}, expected: {regular_overlap: fail}}
  - {given: {method: accurate, slab: concrete, t: 115 mm, a: 85 mm}, expected: {slab_restrains: yes}}
  - {given: {method: accurate, slab: concrete, t: 115 mm, a: 84.5 mm}, expected: {slab_restrains: no}}
  - {given: {t: 175 mm, l: 0.22 m, sound_pier: no}, expected: {k_0: fail}}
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
  # The joint may gape to the centre line
  - {given: {t: 240 mm, section: middle, e_i: 80 mm, situation: characteristic}, expected: {gaping_across: pass}}
  - {given: {t: 240 mm, section: middle, e_i: 80.4 mm, situation: characteristic}, expected: {gaping_across: fail}}
  - given: {t: 240 mm, a: 180 mm, section: head, e_i: 90 mm, situation: characteristic}
    expected: {gaping_across: pass}
  - given: {t: 240 mm, a: 180 mm, section: head, e_i: 90.3 mm, situation: characteristic}
    expected: {gaping_across: fail}
  - {given: {t: 240 mm, n_Ed: 100 kN/m}, expected: {gaping_across: not_applicable}}
  # The least compression that leaves an eccentricity
  - {given: {N_Ed: 0.005 kN, M_Ed: 0.001 kNm}, expected: {e_w: 0.20000 m}}
  - {given: {N_Ed: 0 kN, M_Ed: 0.001 kNm}, expected: {e_w: fail}}
  - {given: {e_w_ratio: 0.498}, expected: {phi_y: 0.0040000}}
  - {given: {e_w_ratio: 0.5}, expected: {phi_y: fail}}
  # The edge strain counts once the joint gapes
  - given: {l: 3 m, t: 240 mm, N_Ed: 300 kN, f_k: 5 N/mm², situation: characteristic, e_w: 0.5 m}
    expected: {sigma_edge: not_applicable, edge_strain: not_applicable, edge_strain_in_plane: not_applicable}
  - given: {l: 3 m, t: 240 mm, N_Ed: 300 kN, f_k: 5 N/mm², situation: characteristic, e_w: 0.502 m}
    expected: {sigma_edge: 0.83500 N/mm², edge_strain_in_plane: 0.0033467}
  # Tension has no resistance
  - {given: {method: simplified, n_Ed: -0.005 kN/m}, expected: {n_Rd: fail}}
  - given: {method: accurate, section: head, n_Ed: -5 kN/m, phi_i: 0.9, t: 240 mm, f_d: 2 N/mm²}
    expected: {n_Rd: 432.00 kN/m}
