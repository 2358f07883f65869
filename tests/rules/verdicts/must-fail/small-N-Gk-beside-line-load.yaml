# The wall fails under its line load, and a smaller N_Gk does not undo that.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 24 cm, end_support: no, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, n_Gk: 330 kN/m, n_Qk: 0 kN/m, V_Wk: 20 kN, M_Wk: 150 kNm, g_wall: 4 kN/m²,
     g_k: 6 kN/m², t_slab: 18 cm, E_slab: 31000 N/mm², l_f2: 4 m, N_Gk: 480 kN}
