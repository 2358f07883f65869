# 220 kN at 0.60 m from the middle add 132 kNm to the 75 kNm of the wind.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, unit: KS P, strength_class: 12, mortar: DM, t: 24 cm, l: 1.5 m, h: 2.6 m,
     held_sides: 2, slab: concrete, end_support: no, a: 24 cm, l_f: 4.5 m, l_f2: 4 m, t_slab: 18 cm,
     E_slab: 31000 N/mm², top_storey: no, q_k: 2.7 kN/m², g_k: 6 kN/m², imposed_category: A, g_wall: 4.5 kN/m²,
     n_Gk: 80 kN/m, n_Qk: 20 kN/m, V_Wk: 11 kN, M_Wk: 50 kNm, bearings: [{id: B1, N_Edc: 220 kN, a_1: 0 m,
     l_b: 30 cm, t_b: 24 cm, e_b: 0 cm, h_c: 2.6 m}]}
