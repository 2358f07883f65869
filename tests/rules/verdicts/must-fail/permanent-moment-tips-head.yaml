# The head carries 60 − 45 = 15 kN with the same 19 kNm: e = 1.27 m > l/2.
format: 1
building: {height: 7 m}
walls:
  - {id: W, position: interior, unit: KS P, strength_class: 12, mortar: DM, t: 36.5 cm, a: 36.5 cm, l: 2 m, h: 3 m,
     held_sides: 2, slab: concrete, end_support: no, l_f: 2 m, q_k: 0 kN/m², g_wall: 7.5 kN/m²,
     N_Gk: 60 kN, N_Qk: 0 kN, M_Gk: 19 kNm, V_Wk: 0 kN, M_Wk: 0 kNm}
