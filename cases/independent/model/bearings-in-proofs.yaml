format: 1
title: A concentrated load in each proof of its wall
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA]
verify: [cellar-wall, vertical-simplified, vertical-three-storeys, biaxial-simplified, shear-wall]
building: {height: 9 m, n_storeys: 3, L_x: 10 m, L_y: 10 m}
shared:
  # t · f_d = 0.24 · 0.85 · 6000/1.5 = 816 kN/m; Φ_2 = 0.85 − 0.0011 · 10² = 0.74; n_Rd = 603.84 kN/m
  walls: {position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, held_sides: 2, f_k: 6 N/mm²,
    slab: concrete, a: 24 cm, l_f: 5.4 m, end_support: no, top_storey: no, q_k: 2 kN/m², imposed_category: A,
    unit: KS, n_Gk: 100 kN/m, n_Qk: 20 kN/m, g_wall: 4 kN/m²}
types:
  # The load spreads 0.5 m to each side at mid-height, 60/1.2 = 50, and at the foot 60/2.2 = 27.273.
  beam: {bearings: [{id: B, N_Edc: 60 kN, a_1: 1 m, l_b: 20 cm, t_b: 20 cm, e_b: 0 cm, h_c: 1.73205 m}]}
walls:
  - {id: plain, type: beam}
  - {id: windy, type: beam, V_Wk: 20 kN, M_Wk: 90 kNm}
  - {id: cellar, type: beam, h_e: 2 m, q_k_ground: 5 kN/m², cellar_wall_held: yes, ordinary_backfill: yes, V_Wk: 20 kN, M_Wk: 90 kNm}
  - {id: offset, V_Wk: 20 kN, M_Wk: 90 kNm, bearings: [{id: B, N_Edc: 60 kN, a_1: 1 m, l_b: 20 cm, t_b: 20 cm, e_b: 0.005 cm, h_c: 2 m}]}
expected:
  # n_Ed = 1.35 · 100 + 1.5 · 20 = 165. 215/603.84; 192.27/(0.9 · 816); Annex A: 215/(0.5 · 816)
  plain/middle: {resistance_with_bearings: 0.35605}
  plain/foot: {resistance_with_bearings: 0.26181}
  plain: {three_storey_bearings: 0.52696}
  # N = 300, M = 135, Φ_y = 1 − 2 · 0.45/3 = 0.7. (300/2.1 + 27.273)/816; (300/2.1 + 50)/603.84
  windy/persistent:G_inf+W*: {in_plane_with_bearings: 0.20849}
  windy/middle/persistent:G_inf+W*: {biaxial_with_bearings: 0.31938}
  # n_max = 816/3 = 272. 215/272; 300/(0.7 · 272 · 3)
  cellar: {cellar_load_with_bearings: 0.79044}
  cellar/persistent:G_inf+W*: {cellar_load_in_plane: 0.52521}
  # The simplified Φ takes no eccentricity across the wall.
  windy: {centric_bearings: pass}
  offset: {centric_bearings: out_of_scope}
