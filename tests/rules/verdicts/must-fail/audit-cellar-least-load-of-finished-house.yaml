# At backfilling the wall has 38 · 6 = 228 kN, and not 420 kN.
format: 1
building:
  height: 9 m
judgements:
  cellar_wall_held: yes
  ordinary_backfill: yes
walls:
  - id: W1
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 36,5 cm
    a: 36,5 cm
    l: 6,00 m
    h: 2,50 m
    l_f: 4,80 m
    q_k: 2,7 kN/m²
    unit: KS L-P
    strength_class: 12
    mortar: DM
    n_Gk: 70 kN/m
    n_Qk: 25 kN/m
    h_e: 2,40 m
    gamma_e: 19 kN/m³
    b_c: 6,00 m
    q_k_ground: 5 kN/m²
    n_Gk_min: 38 kN/m
    w_k: 0 kN/m²
submitted:
  W1:
    N_Ed_min: 420 kN
    n_min_cellar: 37,5 kN/m
    cellar_least_load: ok
