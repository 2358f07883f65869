# The cross walls cannot be both 7 m and 2.4 m apart.
format: 1
building: {height: 10 m}
walls:
  - {id: W, unit: KS P, strength_class: 12, mortar: DM, held_sides: 4, slab: concrete, position: exterior,
     t: 36.5 cm, a: 36.5 cm, l: 7 m, h: 2.4 m, end_support: yes, top_storey: no, l_f: 4.5 m, q_k: 2.7 kN/m²,
     n_Gk: 150 kN/m, n_Qk: 40 kN/m, w_k: 0 kN/m², h_e: 2.3 m, q_k_ground: 5 kN/m², gamma_e: 19 kN/m³,
     n_Gk_min: 20 kN/m, cellar_wall_held: yes, ordinary_backfill: yes, b: 7 m, b_c: 2.4 m}
