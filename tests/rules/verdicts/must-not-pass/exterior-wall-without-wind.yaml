# An exterior wall 4.5 m high on the coast needs its wind.
format: 1
building: {height: 9 m}
site: {wind_zone: 4, terrain: coast, altitude: 5 m}
walls:
- {id: W1, position: exterior, unit: KS P, strength_class: 12, mortar: DM, t: 24 cm, l: 6 m, h: 4.5 m, held_sides: 2,
  top_storey: false, slab: concrete, end_support: true, a: 24 cm, l_f: 3.0 m, q_k: 2.7 kN/m², g_wall: 4.7 kN/m², n_Gk: 45
    kN/m, n_Qk: 5 kN/m, imposed_category: A, t_slab: 20 cm, E_slab: 31000 N/mm², g_k: 6.5 kN/m²}
