# Without a sideways arch, 19 · 2.5 · 2.5² / (20 · 0.365) = 40.7 kN/m are needed.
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
    l: 2.5 m
    h: 2.5 m
    held_sides: 3
    slab: concrete
    end_support: yes
    top_storey: no
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    n_Gk: 45 kN/m
    n_Qk: 10 kN/m
    n_Gk_min: 22 kN/m
    h_e: 2.5 m
    q_k_ground: 5 kN/m²
    gamma_e: 19 kN/m³
    b_c: 2.5 m
    b: 2.5 m
