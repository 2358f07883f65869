# The 5 kN/m² of use C3 stand in no action.
format: 1
building: {height: 10 m}
walls:
  - id: W
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 17.5 cm
    l: 3 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: no
    top_storey: no
    a: 17.5 cm
    l_f: 4.8 m
    l_f2: 4 m
    t_slab: 18 cm
    E_slab: 30000 N/mm2
    g_k: 6 kN/m2
    g_wall: 3.5 kN/m2
    use: C3
    partition_weight: 0 kN/m
    actions: [{id: G, category: permanent, n_head: 265 kN/m, slab_load: 6 kN/m2}, {id: Q, category: C, n_head: 45 kN/m}]
