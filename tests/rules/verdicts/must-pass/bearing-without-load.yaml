# A bearing that carries nothing is no fault.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 24 cm, end_support: no, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, n_Gk: 50 kN/m, n_Qk: 10 kN/m, g_wall: 4 kN/m², g_k: 6 kN/m², t_slab: 18 cm,
     E_slab: 31000 N/mm², l_f2: 4 m, bearings: [{id: B1, N_Edc: 60 kN, l_b: 20 cm, t_b: 12 cm, a_1: 0.5 m,
     e_b: 6 cm, h_c: 2.5 m}, {id: B2, N_Edc: 0 kN, l_b: 20 cm, t_b: 12 cm, a_1: 0.8 m, e_b: 6 cm, h_c: 2.5 m}]}
