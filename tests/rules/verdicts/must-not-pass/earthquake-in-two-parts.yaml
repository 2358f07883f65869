# E_x and 0.3 E_y act together, so neither may be verified alone.
format: 1
building: {height: 10 m}
walls:
  - {id: W, unit: KS P, strength_class: 12, mortar: DM, held_sides: 2, slab: concrete, position: interior,
     t: 24 cm, a: 24 cm, l: 3 m, h: 2.6 m, end_support: no, l_f: 4.5 m, q_k: 2.7 kN/m², imposed_category: A,
     n_Gk: 80 kN/m, n_Qk: 20 kN/m, t_slab: 18 cm, E_slab: 31000 N/mm², top_storey: no, g_k: 6 kN/m²,
     g_wall: 4.5 kN/m², l_f2: 4 m, actions: [{id: Ex, category: seismic, V_k: 75 kN, M_k: 230 kNm}, {id: Ey03,
     category: seismic, V_k: 22 kN, M_k: 68 kNm}]}
