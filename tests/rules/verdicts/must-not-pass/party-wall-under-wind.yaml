# 3 · 1.5 · 1.6 · 2.6² / (16 · 0.166) = 18.3 kN/m are needed, and 12.2 act at mid-height.
format: 1
norms: [DIN EN 1996-3/NA:2019-12]
building: {height: 10 m}
walls:
  - {id: W, unit: KS P, strength_class: 12, mortar: DM, held_sides: 2, slab: concrete, position: party_wall,
     t: 17.5 cm, a: 17.5 cm, l: 3 m, h: 2.6 m, end_support: yes, top_storey: yes, l_f: 3 m, q_k: 1 kN/m²,
     g_wall: 4.5 kN/m², n_Gk: 18 kN/m, n_Qk: 2 kN/m, w_k: 1.6 kN/m²}
