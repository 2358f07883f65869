# The spans are equal, so this wall fails as its mirror image with e_head = +4 cm does.
format: 1
norms: [DIN EN 1996-1-1/NA]
building: {height: 6.0 m}
walls:
  - id: W1
    position: interior
    t: 0.175 m
    a: 0.175 m
    l: 3.0 m
    h: 2.6 m
    held_sides: 2
    unit: KS P
    strength_class: 12
    mortar: DM
    slab: concrete
    end_support: no
    first_inner_support: no
    top_storey: no
    l_f: 6.0 m
    l_f2: 6.0 m
    q_k: 5.0 kN/m²
    g_k: 6.0 kN/m²
    t_slab: 0.18 m
    E_slab: 31000.0 N/mm²
    g_wall: 3.5 kN/m²
    imposed_category: C
    node_cracks_handled: no
    n_G_head: 120.0 kN/m
    n_Q_head: 40.0 kN/m
    e_head: -0.04 m
