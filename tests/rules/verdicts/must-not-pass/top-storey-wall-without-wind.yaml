# So light a wall needs its wind in any method.
format: 1
building: {height: 9 m}
walls:
- {id: W1, position: exterior, unit: KS P, strength_class: 12, mortar: DM, t: 24 cm, l: 4 m, h: 2.75 m, held_sides: 2,
  top_storey: true, slab: concrete, end_support: true, a: 24 cm, l_f: 3.0 m, q_k: 1 kN/m², g_wall: 2.0 kN/m², n_Gk: 16
    kN/m, n_Qk: 1.5 kN/m, imposed_category: A, node_cracks_handled: true, t_slab: 20 cm, E_slab: 31000 N/mm², g_k: 6.5
    kN/m²}
