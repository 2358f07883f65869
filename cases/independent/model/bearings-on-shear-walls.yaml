format: 1
title: Concentrated loads that overturn a shear wall
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [shear-wall, biaxial-bending, serviceability-in-plane]
shared:
  # A · f_d = 3 · 0.24 · 3400 = 2448 kN
  walls: {position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, a: 24 cm, held_sides: 2, unit: KS, f_k: 6 N/mm²,
    f_vk0: 0.2 N/mm², f_bt_cal: 1 N/mm², head_joints: filled, g_wall: 4 kN/m², m_Ed: 0 kNm/m,
    N_Gk: 300 kN, N_Qk: 0 kN, V_Wk: 20 kN, M_Wk: 90 kNm}
  bearings: {l_b: 20 cm, t_b: 20 cm, e_b: 0 cm, h_c: 2.5 m}
walls:
  - {id: one, bearings: &beam [{id: B, N_Edc: 54 kN, a_1: 0.4 m}]}
  - {id: gaping, M_Wk: 180 kNm, f_vk0: 0.005 N/mm², bearings: *beam}
  - {id: no_bond, f_vk0: 0 N/mm², V_Wk: 0 kN, bearings: *beam}
  - id: two
    bearings: [{id: B, N_Edc: 50 kN, a_1: 0.9 m, bearing_end: second}, {id: C, N_Edc: 20 kN, a_1: 0.4 m, bearing_end: second}]
expected:
  # The load stands 1 m off the middle: e = (135 + 54)/354 = 0.53390, Φ_y = 0.64407; 354/(0.64407 · 2448).
  # l_c = 2.8983, σ = 508.92, f_vd = (200 + 0.4 σ)/1.5 = 269.04; V_Rd = 1.125 · 3 · 0.24 · f_vd = 217.93, against 30.
  one/persistent:G_inf+W*: {e_w_bearings: 0.53390 m, overturning_with_bearings: 0.22452, shear_with_bearings: 0.13766}
  one/foot/persistent:G_inf+W*: {biaxial_with_bearing_moment: 0.24947}  # 0.22452/0.9
  # In service the load is 54/1.35 = 40: e = (0.2 · 90 + 40)/340, against l/3 = 1 m.
  one/frequent:G+W*: {gaping_with_bearings: 0.17059}
  # e = 220/340; l_c = 2.5588; σ = 680/(0.24 l_c) = 1107.3; ε = σ/6,000,000 · (3/l_c − 1), over 10⁻⁴
  gaping/characteristic:G+W*: {edge_strain_with_bearings: 0.31818}
  no_bond: {edge_strain_with_bearings: not_applicable, shear_with_bearings: not_applicable}
  two: {N_bearings: 70.00 kN, M_bearings: 45.00 kNm}  # 50 · 0.5 + 20 · 1
