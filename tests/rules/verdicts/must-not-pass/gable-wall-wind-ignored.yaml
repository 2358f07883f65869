# The wind gives M = 2.41 kNm/m on 5.3 kN/m: e = 45 cm in a wall of 17.5 cm.
format: 1
building: {height: 9 m}
walls:
- {id: W1, position: exterior, unit: KS P, strength_class: 12, mortar: DM, t: 17.5 cm, l: 6 m, h: 2.75 m, held_sides: 2,
  slab: timber, end_support: false, a: 17.5 cm, l_f: 3.0 m, q_k: 2.7 kN/m², g_wall: 3.4 kN/m², n_Gk: 10 kN/m, n_Qk: 0
    kN/m, w_k: 1.7 kN/m²}
