# 30 kN at the head of a cantilever of 2.5 m give 75 kNm, not 38.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 24 cm, end_support: no, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, N_Gk: 150 kN, N_Qk: 0 kN, g_wall: 4 kN/m², actions: [{id: Wi, category: wind,
     V_k: 30 kN, M_k: 38 kNm}]}
