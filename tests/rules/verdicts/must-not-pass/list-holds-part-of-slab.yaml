# The list holds 2 of the 8 kN/m² that the slab weighs.
format: 1
norms: [DIN EN 1996-3/NA:2019-12]
building: {height: 10 m}
walls:
  - {id: W, unit: KS P, strength_class: 12, mortar: DM, held_sides: 2, slab: concrete, position: interior,
     t: 24 cm, a: 24 cm, l: 3 m, h: 2.6 m, end_support: no, l_f: 6 m, q_k: 5 kN/m², imposed_category: A,
     g_wall: 4.5 kN/m², g_k: 8 kN/m², l_f2: 6 m, actions: [{id: G, category: permanent, n_head: 425 kN/m,
     slab_load: 2 kN/m²}, {id: Q, category: A, n_head: 20 kN/m, slab_load: 5 kN/m²}]}
