# An interior cantilever shear wall whose wind shear and moment fit the building's height; buckling is checked
# too.
format: 1
building: {height: 8.4 m, n_storeys: 3}
walls:
  - id: W1
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 24 cm
    a: 24 cm
    l: 4.0 m
    h: 2.6 m
    held_sides: 2
    slab: concrete
    head_joints: unfilled
    end_support: no
    top_storey: no
    l_f: 4.6 m
    l_f2: 4.2 m
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 4.7 kN/m²
    N_Gk: 520 kN
    N_Qk: 150 kN
    V_Wk: 55 kN
    M_Wk: 260 kNm
