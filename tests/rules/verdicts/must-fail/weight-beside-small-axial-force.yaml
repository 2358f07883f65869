# 5 kN/m of G2 are not the wall's 14.3 kN/m.
format: 1
norms: [DIN EN 1996-3/NA:2019-12]
building: {height: 10 m}
walls:
  - id: W
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 24 cm
    l: 3 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: no
    top_storey: no
    a: 24 cm
    l_f: 4.8 m
    l_f2: 4 m
    t_slab: 18 cm
    E_slab: 30000 N/mm2
    g_k: 6 kN/m2
    q_k: 2.7 kN/m2
    g_wall: 5.2 kN/m2
    actions: [{id: G, category: permanent, n_head: 408 kN/m, slab_load: 6 kN/m2}, {id: G2, category: permanent, n_k: 5 kN/m}, {id: Q, category: A, n_head: 45 kN/m, slab_load: 2.7 kN/m2}]
