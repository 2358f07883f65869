# Units 62.5 cm high and 25 cm long overlap by 0.2 of their height at most, which halves β.
format: 1
building: {height: 10 m}
judgements: {cellar_wall_held: yes, ordinary_backfill: yes}
walls:
  - {id: W, position: exterior, held_sides: 2, slab: concrete, end_support: yes, top_storey: no, l_f: 4.8 m,
     q_k: 2.7 kN/m², unit: KS XL, strength_class: 20, mortar: DM, h_u: 62.5 cm, l_u: 25 cm, t: 36.5 cm, a: 36.5 cm,
     l: 2.5 m, h: 2.5 m, w_k: 0 kN/m²,
     h_e: 2.5 m, q_k_ground: 5 kN/m², gamma_e: 19 kN/m³, b_c: 2.5 m, n_Gk_min: 21 kN/m, n_Gk: 100 kN/m, n_Qk: 30 kN/m}
