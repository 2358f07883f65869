# The 6.4 m span needs the general method; both slabs, the wall's weight and the loads from above are given.
format: 1
building: {height: 11.2 m, n_storeys: 4}
walls:
  - id: W1
    position: interior
    unit: KS P
    strength_class: 20
    mortar: DM
    t: 17.5 cm
    a: 17.5 cm
    l: 5.0 m
    h: 2.7 m
    held_sides: 2
    slab: concrete
    end_support: no
    top_storey: no
    l_f: 6.4 m
    l_f2: 5.6 m
    t_slab: 22 cm
    E_slab: 31000 N/mm²
    g_k: 7.0 kN/m²
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 3.7 kN/m²
    n_G_head: 185 kN/m
    n_Q_head: 55 kN/m
