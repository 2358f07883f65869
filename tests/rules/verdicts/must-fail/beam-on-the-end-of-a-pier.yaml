# 170 kN at 0.375 m from the middle leave Φ_y = 0.73.
format: 1
building:
  height: 10 m
walls:
  - id: W1
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 17.5 cm
    l: 1.0 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: no
    a: 17.5 cm
    l_f: 4.8 m
    l_f2: 4.0 m
    t_slab: 18 cm
    E_slab: 31000 N/mm²
    g_k: 6 kN/m²
    q_k: 2.7 kN/m²
    imposed_category: A
    top_storey: no
    g_wall: 3.5 kN/m²
    n_Gk: 175 kN/m
    n_Qk: 45 kN/m
    bearings: [{id: B1, N_Edc: 170 kN, a_1: 0 m, l_b: 25 cm, t_b: 17.5 cm, e_b: 0 cm, h_c: 2.75 m}]
