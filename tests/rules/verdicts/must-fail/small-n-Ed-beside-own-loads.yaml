# 1.35 · 420 kN/m act, whatever n_Ed says.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: exterior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 24 cm, end_support: no, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, n_Gk: 420 kN/m, n_Qk: 0 kN/m, g_wall: 4 kN/m², w_k: 0.8 kN/m², n_Ed: 300 kN/m}
