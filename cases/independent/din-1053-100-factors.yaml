format: 1
title: Einzelwerte nach DIN 1053-100
norms: [DIN 1053-100:2007-09]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # Design strength
  - {given: {A: 1000 cm², sound_pier: no}, expected: {gamma_M: 1.5000}}
  - {given: {A: 999 cm², sound_pier: no}, expected: {gamma_M: 1.8750}}
  - {given: {A: 999 cm², sound_pier: yes}, expected: {gamma_M: 1.5000}}
  - {given: {A: 400 cm², sound_pier: no}, expected: {gamma_M: 1.8750}}
  - {given: {A: 400 cm², sound_pier: yes}, expected: {gamma_M: 1.5000}}
  - {given: {A: 399 cm², sound_pier: yes}, expected: {gamma_M: fail}}
  - {given: {A: 1 m², f_k: 5 N/mm², situation: persistent}, expected: {f_d: 2.8333 N/mm²}}
  - {given: {A: 1 m², f_k: 5 N/mm², short_term_load: yes}, expected: {f_d: 3.3333 N/mm²}}
  - {given: {A: 1 m², f_k: 5 N/mm², situation: accidental}, expected: {f_d: 3.8462 N/mm²}}
  - {given: {A: 1 m², f_k: 5 N/mm², situation: seismic}, expected: {f_d: 4.1667 N/mm²}}
  - {given: {A: 1 m², f_k: 5 N/mm², situation: frequent}, expected: {f_d: out_of_scope}}
  # Buckling length
  - {given: {method: simplified, slab: concrete, t: 175 mm, a: 175 mm}, expected: {rho_2: 0.750}}
  - {given: {method: simplified, slab: concrete, t: 176 mm, a: 176 mm}, expected: {rho_2: 0.900}}
  - {given: {method: simplified, slab: concrete, t: 250 mm, a: 250 mm}, expected: {rho_2: 0.900}}
  - {given: {method: simplified, slab: concrete, t: 251 mm, a: 251 mm}, expected: {rho_2: 1.000}}
  - {given: {method: simplified, slab: concrete, t: 240 mm, a: 175 mm}, expected: {rho_2: 0.900}}
  - {given: {method: simplified, slab: concrete, t: 240 mm, a: 174 mm}, expected: {rho_2: 1.000}}
  - {given: {method: simplified, slab: concrete, t: 239 mm, a: 175 mm}, expected: {rho_2: 1.000}}
  - {given: {method: simplified, slab: concrete, t: 175 mm, a: 174 mm}, expected: {rho_2: 1.000}}
  - {given: {method: simplified, slab: timber, t: 175 mm, a: 175 mm}, expected: {rho_2: 1.000}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 2}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 3.6 m}, expected: {h_ef: 2.2351 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 3.61 m}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 0.4 m}, expected: {h_ef: 0.78000 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 7.2 m}, expected: {h_ef: 2.1164 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 7.21 m}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 2.6 m}, expected: {h_ef: 1.2928 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 2.59 m}, expected: {h_ef: 1.2950 m}}
  - {given: {held_sides: 1, t: 24 cm, h: 2 m}, expected: {h_ef: out_of_scope}}
  - {given: {slab: concrete, t: 240 mm, a: 160 mm, e_load: 0 cm}, expected: {rho_2: 0.7500}}
  - {given: {slab: concrete, t: 240 mm, a: 240 mm, e_load: 4 cm}, expected: {rho_2: 0.7500}}
  - {given: {slab: concrete, t: 240 mm, a: 240 mm, e_load: 6 cm}, expected: {rho_2: 0.8750}}
  - {given: {slab: concrete, t: 240 mm, a: 240 mm, e_load: 8 cm}, expected: {rho_2: 1.0000}}
  - {given: {slab: concrete, t: 240 mm, a: 240 mm, e_load: 9 cm}, expected: {rho_2: 1.0000}}
  - {given: {slab: concrete, t: 240 mm, a: 159 mm, e_load: 0 cm}, expected: {rho_2: 1.0000}}
  - {given: {slab: concrete, t: 240 mm, a: 200 mm, e_load: 4 cm}, expected: {rho_2: 0.8750}}
  - {given: {slab: concrete, t: 115 mm, a: 85 mm, e_load: 0 cm}, expected: {rho_2: 0.7500}}
  - {given: {slab: concrete, t: 115 mm, a: 84 mm, e_load: 0 cm}, expected: {rho_2: 1.0000}}
  - {given: {slab: concrete, t: 125 mm, a: 84 mm, e_load: 0 cm}, expected: {rho_2: 0.7500}}
  - {given: {slab: concrete, t: 124 mm, a: 84 mm, e_load: 0 cm}, expected: {rho_2: 1.0000}}
  # Simplified method
  - {given: {method: simplified, n_Gk: 100 kN/m, n_Qk: 40 kN/m}, expected: {n_Ed: 195.00 kN/m}}
  - {given: {method: simplified, n_Gk: 100 kN/m, n_Qk: 40 kN/m, n_Sk: 10 kN/m}, expected: {n_Ed: 210.00 kN/m}}
  - given: {method: simplified, n_Gk: 100 kN/m, n_Qk: 40 kN/m, load_shortcut: yes, slab: concrete, q_k: 2.5 kN/m²}
    expected: {n_Ed: 196.00 kN/m}
  - given: {method: simplified, n_Gk: 100 kN/m, n_Qk: 40 kN/m, load_shortcut: yes, slab: concrete, q_k: 2.51 kN/m²}
    expected: {n_Ed: 195.00 kN/m}
  - given: {method: simplified, n_Gk: 100 kN/m, n_Qk: 40 kN/m, load_shortcut: yes, slab: timber, q_k: 2 kN/m²}
    expected: {n_Ed: 195.00 kN/m}
  - {given: {t: 10 cm, h_ef: 2.5 m}, expected: {phi_2: 0.16250}}
  - {given: {t: 10 cm, h_ef: 2.51 m}, expected: {phi_2: fail}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.2 m, f_k: 1.5 N/mm²}, expected: {phi_3: 0.90000}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.2 m, f_k: 1.8 N/mm²}, expected: {phi_3: 0.90000}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.21 m, f_k: 1.8 N/mm²}, expected: {phi_3: 0.89833}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.21 m, f_k: 1.79 N/mm²}, expected: {phi_3: 0.75800}}
  - {given: {end_support: yes, top_storey: no, l_f: 6 m, f_k: 5 N/mm²}, expected: {phi_3: 0.60000}}
  - {given: {end_support: yes, top_storey: no, l_f: 6.01 m, f_k: 5 N/mm²}, expected: {phi_3: out_of_scope}}
  - {given: {end_support: yes, top_storey: yes}, expected: {phi_3: 0.33333}}
  - {given: {end_support: yes, centring: yes}, expected: {phi_3: 1.000}}
  - {given: {end_support: no}, expected: {phi_3: not_applicable}}
  # 5 % rule
  - {given: {end_support: yes, l_f: 4.8 m}, expected: {e_reaction: 24.000 cm}}
  - {given: {end_support: yes, l_f: 4.8 m, l_f_cross: 9.6 m}, expected: {e_reaction: 16.000 cm}}
  - {given: {end_support: yes, l_f: 4.8 m, l_f_cross: 9.7 m}, expected: {e_reaction: 24.000 cm}}
  - {given: {end_support: yes, l_f: 4.8 m, l_f_cross: 3 m}, expected: {e_reaction: 10.000 cm}}
  - {given: {end_support: no, l_f: 4.8 m, l_f2: 3 m}, expected: {e_reaction: 9.000 cm}}
  - {given: {end_support: no, l_f: 4.8 m, l_f2: 3 m, l_f2_cross: 6 m}, expected: {e_reaction: 14.000 cm}}
  - {given: {end_support: no, l_f: 4.8 m, l_f2: 3 m, l_f2_cross: 6.1 m}, expected: {e_reaction: 9.000 cm}}
  - {given: {end_support: no, l_f: 3 m, l_f2: 4.8 m}, expected: {e_reaction: -9.000 cm}}
  # Accurate method
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 0.5 cm}, expected: {phi_i: 0.90000}}
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 3 cm}, expected: {phi_i: 0.75000}}
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 3 cm, a: 20 cm}, expected: {phi_i: 0.58333}}
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 11.9 cm}, expected: {phi_i: 0.0083333}}
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 12 cm}, expected: {phi_i: fail}}
  - given: {section: head, t: 24 cm, end_support: no, e_load: 15 cm, node_cracks_handled: yes}
    expected: {phi_i: 0.33333}
  - given: {section: head, t: 24 cm, end_support: no, e_load: 15 cm, node_cracks_handled: yes, a: 18 cm}
    expected: {phi_i: 0.25000}
  - given: {section: head, t: 24 cm, end_support: no, e_load: 0.5 cm, node_cracks_handled: yes}
    expected: {phi_i: 0.90000}
  - {given: {section: head, t: 24 cm, end_support: no, e_load: 15 cm, node_cracks_handled: no}, expected: {phi_i: fail}}
  - given: {section: head, t: 24 cm, end_support: no, e_load: 15 cm, node_cracks_handled: yes, lateral_fixity: 0.5}
    expected: {phi_i: fail}
  - {given: {section: head, t: 24 cm, end_support: no, n_Ed: -5 kN/m, m_Ed: 1 kNm/m}, expected: {phi_i: fail}}
  - given: {section: middle, t: 24 cm, end_support: no, e_load: 15 cm, node_cracks_handled: yes}
    expected: {phi_i: fail}
  - {given: {t: 0.24 m, h_ef: 2.4 m, e_load: 0.02 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.65933}}
  - {given: {t: 0.24 m, h_ef: 2.41 m, e_load: 0.02 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.63580}}
  - {given: {t: 0.365 m, h_ef: 1.5 m, e_load: 0.01 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.92694}}
  - {given: {t: 0.12 m, h_ef: 3 m, e_load: 0 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.37303}}
  - {given: {t: 0.12 m, h_ef: 3.01 m, e_load: 0 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: fail}}
  - {given: {t: 0.175 m, h_ef: 3.5 m, e_load: 0.036 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.021216}}
  - {given: {t: 0.175 m, h_ef: 3.5 m, e_load: 0.03 m, phi_inf: 1.5, end_support: no}, expected: {phi_m: 0.10425}}
  - {given: {t: 0.24 m, h_ef: 3 m, e_load: 0.02 m, phi_inf: 1.5, end_support: no, a: 20 cm}, expected: {phi_m: 0.35896}}
  - {given: {position: party_wall}, expected: {wind_across_negligible: yes}}
  - {given: {position: exterior, height: 20 m, t: 240 mm, h: 3.0 m}, expected: {wind_across_negligible: yes}}
  - {given: {position: exterior, height: 20.1 m, t: 240 mm, h: 3.0 m}, expected: {wind_across_negligible: no}}
  - {given: {position: exterior, height: 20 m, t: 239 mm, h: 3.0 m}, expected: {wind_across_negligible: no}}
  - {given: {position: inner_leaf, height: 20 m, t: 240 mm, h: 3.01 m}, expected: {wind_across_negligible: no}}
  # Tension
  - {given: {method: simplified, n_Ed: -1 kN/m}, expected: {n_Rd: fail}}
  - {given: {method: simplified, n_Ed: 0 kN/m}, expected: {n_Rd: open}}
