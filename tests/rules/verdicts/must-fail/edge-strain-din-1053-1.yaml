# DIN 1053-1 limits the edge strain to 1e-4. e = 0.64 m, l_c = 1.08 m, edge stress 1.157 N/mm², E = 3000 * 1.6
# N/mm², edge strain 2.05e-4.
format: 1
title: Gaping shear wall to DIN 1053-1
norms: [DIN 1053-1]
building: {height: 8 m, h_tot: 8 m}
walls:
  - {id: W, position: interior, t: 24 cm, a: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, slab: concrete, l_f: 4 m, q_k: 2 kN/m², end_support: no,
     unit: KS, strength_class: 12, mortar: NM IIa, head_joints: filled, grip_holes: no, N_Gk: 150 kN, N_Qk: 0 kN, V_Wk: 15 kN, M_Wk: 96 kNm}
