# Under its least load of 8 kN/m, the wind gives e = 1.42/8 = 17.7 cm > t/2 in any method.
format: 1
building: {height: 9 m}
walls:
- {id: W1, position: exterior, unit: KS P, strength_class: 12, mortar: DM, t: 17.5 cm, l: 1.0 m, h: 2.75 m, held_sides: 2,
  top_storey: false, slab: concrete, end_support: true, a: 17.5 cm, l_f: 3.0 m, q_k: 2.7 kN/m², g_wall: 3.4 kN/m², n_Gk: 40
    kN/m, n_Qk: 5 kN/m, w_k: 1.0 kN/m², imposed_category: A, n_Gk_min: 8 kN/m, t_slab: 20 cm, E_slab: 31000 N/mm², g_k: 6.5
    kN/m²}
