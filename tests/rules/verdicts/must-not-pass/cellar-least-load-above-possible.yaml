# With 50 kN/m at the foot, half the fill height has at most 50 − 5.5 · 1.25 = 43.1 kN/m.
format: 1
building: {height: 9 m}
walls:
- {id: W1, position: exterior, unit: KS P, strength_class: 12, mortar: DM, t: 30 cm, l: 6 m, h: 2.5 m, held_sides: 2,
  top_storey: false, slab: concrete, end_support: true, a: 30 cm, l_f: 4.5 m, q_k: 2.7 kN/m², g_wall: 5.5 kN/m², n_Gk: 50
    kN/m, n_Qk: 15 kN/m, n_Gk_min: 50 kN/m, h_e: 2.5 m, gamma_e: 19 kN/m³, b_c: 6 m, q_k_ground: 5 kN/m², cellar_wall_held: true,
  ordinary_backfill: true}
