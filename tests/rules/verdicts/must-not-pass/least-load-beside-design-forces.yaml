# Under its least load of about 195 kN, 300 kNm overturn the wall.
format: 1
building: {height: 10 m}
walls:
  - id: W
    position: exterior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 24 cm
    l: 3 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: yes
    top_storey: no
    a: 24 cm
    l_f: 4.8 m
    t_slab: 18 cm
    E_slab: 30000 N/mm2
    g_k: 6 kN/m2
    q_k: 2.7 kN/m2
    imposed_category: A
    g_wall: 3.5 kN/m2
    w_k: 0.8 kN/m2
    N_Ed: 450 kN
    M_Ed: 300 kNm
    V_Ed: 70 kN
    n_Gk_min: 60 kN/m
