# The least force, 120 kN / 6 m, is below n_Gk_min and below the 40.7 kN/m that the earth needs.
format: 1
building: {height: 10 m}
judgements: {cellar_wall_held: yes, ordinary_backfill: yes}
walls:
  - {id: W, position: exterior, held_sides: 2, slab: concrete, end_support: yes, top_storey: no, l_f: 4.8 m,
     q_k: 2.7 kN/m², unit: KS L-P, strength_class: 12, mortar: DM, t: 36.5 cm, a: 36.5 cm, l: 6 m, h: 2.5 m,
     w_k: 0 kN/m²,
     h_e: 2.5 m, q_k_ground: 5 kN/m², gamma_e: 19 kN/m³, b_c: 6 m, n_Gk_min: 50 kN/m, n_Ed: 150 kN/m, N_Ed: 120 kN}
