format: 1
title: Einzelwerte nach DIN 1053-1
norms: [DIN 1053-1:1996-11]
source: {independent: tests/reference reproduces all values.}
examples:
  # Buckling length
  - {given: {slab: concrete, t: 175 mm, a: 175 mm}, expected: {rho_2: 0.750}}
  - {given: {slab: concrete, t: 176 mm, a: 176 mm}, expected: {rho_2: 0.900}}
  - {given: {slab: concrete, t: 250 mm, a: 250 mm}, expected: {rho_2: 0.900}}
  - {given: {slab: concrete, t: 251 mm, a: 251 mm}, expected: {rho_2: 1.000}}
  - {given: {slab: concrete, t: 240 mm, a: 175 mm}, expected: {rho_2: 0.900}}
  - {given: {slab: concrete, t: 240 mm, a: 174 mm}, expected: {rho_2: 1.000}}
  - {given: {slab: concrete, t: 239 mm, a: 175 mm}, expected: {rho_2: 1.000}}
  - {given: {slab: concrete, t: 175 mm, a: 174 mm}, expected: {rho_2: 1.000}}
  - {given: {slab: timber, t: 175 mm, a: 175 mm}, expected: {rho_2: 1.000}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 2}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 3.6 m}, expected: {h_ef: 2.2351 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 3.61 m}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 3, b: 0.4 m}, expected: {h_ef: 0.78000 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 7.2 m}, expected: {h_ef: 2.1164 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 7.21 m}, expected: {h_ef: 2.3400 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 2.6 m}, expected: {h_ef: 1.2928 m}}
  - {given: {rho_2: 0.9, t: 24 cm, h: 2.6 m, held_sides: 4, b: 2.59 m}, expected: {h_ef: 1.2950 m}}
  - {given: {held_sides: 1, t: 24 cm, h: 2 m}, expected: {h_ef: out_of_scope}}
  # Factors
  - {given: {A: 1000 cm², sound_pier: no}, expected: {k_1: 1.0000}}
  - {given: {A: 999 cm², sound_pier: no}, expected: {k_1: 0.80000}}
  - {given: {A: 400 cm², sound_pier: no}, expected: {k_1: 0.80000}}
  - {given: {A: 400 cm², sound_pier: yes}, expected: {k_1: 1.0000}}
  - {given: {A: 399 cm², sound_pier: yes}, expected: {k_1: fail}}
  - {given: {t: 20 cm, h_ef: 1 m}, expected: {k_2: 1.0000}}
  - {given: {t: 20 cm, h_ef: 2 m}, expected: {k_2: 1.0000}}
  - {given: {t: 20 cm, h_ef: 2.01 m}, expected: {k_2: 0.99667}}
  - {given: {t: 20 cm, h_ef: 4.99 m}, expected: {k_2: 0.0033333}}
  - {given: {t: 20 cm, h_ef: 5 m}, expected: {k_2: fail}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.19 m}, expected: {k_3: 1.0000}}
  - {given: {end_support: yes, top_storey: no, l_f: 4.21 m}, expected: {k_3: 0.99833}}
  - {given: {end_support: yes, top_storey: no, l_f: 6 m}, expected: {k_3: 0.70000}}
  - {given: {end_support: yes, top_storey: no, l_f: 6.01 m}, expected: {k_3: out_of_scope}}
  - {given: {end_support: yes, top_storey: yes}, expected: {k_3: 0.500}}
  - {given: {end_support: yes, centring: yes}, expected: {k_3: 1.000}}
  - {given: {end_support: no}, expected: {k_3: not_applicable}}
  - {given: {k_1: 0.8, k_2: 0.6, k_3: 0.7, end_support: yes}, expected: {k_stress: 0.4800}}
  - {given: {k_1: 0.8, k_2: 0.9, k_3: 0.7, end_support: yes}, expected: {k_stress: 0.5600}}
  - {given: {n_Gk: 100 kN/m, n_Qk: 40 kN/m, n_Sk: 10 kN/m, t: 24 cm}, expected: {sigma_service: 0.6250 N/mm²}}
  - given: {height: 20 m, l_f: 4 m, t: 24 cm, h: 2.5 m, position: interior, q_k: 2 kN/m², k_stress: 0.9, sigma_0: 1 N/mm²}
    expected: {sigma_permitted: 0.900 N/mm²}
  - given: {height: 20.1 m, l_f: 4 m, t: 24 cm, h: 2.5 m, position: interior, q_k: 2 kN/m², k_stress: 0.9, sigma_0: 1 N/mm²}
    expected: {sigma_permitted: out_of_scope}
