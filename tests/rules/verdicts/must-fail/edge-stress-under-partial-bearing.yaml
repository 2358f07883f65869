# The edge stress must be carried by the bearing depth alone.
format: 1
norms: [DIN 1053-1]
building: {height: 10 m}
walls:
  - {id: W, position: exterior, t: 36.5 cm, l: 3 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 25 cm, end_support: yes, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, N_Gk: 800 kN, N_Qk: 100 kN, V_Wk: 40 kN, M_Wk: 380 kNm, g_wall: 5 kN/m²,
     head_joints: filled}
