# The wind lifts one end, which then has no load against the earth.
format: 1
building: {height: 10 m}
judgements: {cellar_wall_held: yes, ordinary_backfill: yes, node_cracks_handled: yes}
walls:
  - id: W
    position: exterior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 36.5 cm
    l: 6 m
    h: 2.5 m
    held_sides: 2
    slab: concrete
    end_support: yes
    top_storey: no
    a: 36.5 cm
    l_f: 4.8 m
    t_slab: 18 cm
    E_slab: 30000 N/mm2
    g_k: 6 kN/m2
    q_k: 2.7 kN/m2
    imposed_category: A
    g_wall: 6 kN/m2
    n_Gk: 48 kN/m
    n_Qk: 15 kN/m
    w_k: 0 kN/m2
    h_e: 2.4 m
    q_k_ground: 5 kN/m2
    gamma_e: 19 kN/m3
    b_c: 6 m
    n_Gk_min: 40 kN/m
    V_Wk: 60 kN
    M_Wk: 400 kNm
