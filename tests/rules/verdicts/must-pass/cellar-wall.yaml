# The load lies well between both bounds for earth pressure, and the least load at backfilling is far below the
# final one.
format: 1
building: {height: 8.6 m, n_storeys: 3}
walls:
  - id: W1
    position: exterior
    unit: KS
    strength_class: 12
    mortar: NM IIa
    t: 36.5 cm
    a: 36.5 cm
    l: 5.0 m
    h: 2.4 m
    held_sides: 2
    slab: concrete
    end_support: yes
    top_storey: no
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 6.8 kN/m²
    n_Gk: 115 kN/m
    n_Qk: 25 kN/m
    n_Gk_min: 55 kN/m
    w_k: 0.7 kN/m²
    h_e: 2.2 m
    b_c: 5.0 m
    gamma_e: 19 kN/m³
    q_k_ground: 5 kN/m²
    cellar_wall_held: yes
    ordinary_backfill: yes
