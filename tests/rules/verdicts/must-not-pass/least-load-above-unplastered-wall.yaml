# At most 45 - 7.3 · 1.25 = 35.9 kN/m act at half the fill height.
format: 1
judgements: {cellar_wall_held: yes, ordinary_backfill: yes}
building:
  height: 10 m
walls:
  - id: W1
    position: exterior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 36.5 cm
    a: 36.5 cm
    l: 5 m
    h: 2.5 m
    held_sides: 2
    slab: concrete
    end_support: yes
    top_storey: no
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    n_Gk: 45 kN/m
    n_Qk: 10 kN/m
    n_Gk_min: 44 kN/m
    h_e: 2.5 m
    q_k_ground: 5 kN/m²
    gamma_e: 19 kN/m³
    b_c: 6 m
    unit_weight: 20 kN/m³
