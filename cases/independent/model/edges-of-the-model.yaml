format: 1
title: Where a beam, a cellar wall and a list of actions change their treatment
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA:2019-12]
verify: [consistency, cellar-wall]
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m}
types:
  cellar: {h_e: 2 m, gamma_e: 19 kN/m³, n_Qk: 0 kN/m, N_Gk: 120 kN, V_Wk: 1 kN, imposed_category: A}
walls:
  # The cross walls are at most 2 + 0.5 m apart, and no edge is free.
  - {id: reaches, held_sides: 4, b_c: 2.5 m}
  - {id: short, held_sides: 4, b_c: 2.502 m}
  - {id: free_edge, held_sides: 3, b_c: 2 m}
  # The joint is closed up to e = 2/6 m, that is 120/3 = 40 kNm.
  - {id: closed, type: cellar, M_Wk: 39.9 kNm}
  - {id: gapes, type: cellar, M_Wk: 40.1 kNm}
  - {id: design_closed, h_e: 2 m, N_Ed: 120 kN, V_Ed: 1 kN, M_Ed: 39.9 kNm}
  - {id: design_gapes, h_e: 2 m, N_Ed: 120 kN, V_Ed: 1 kN, M_Ed: 40.1 kNm}
  - {id: loads_closed, h_e: 2 m, n_Gk: 60 kN/m, n_Qk: 0 kN/m, imposed_category: A, V_Ed: 1 kN, M_Ed: 39.9 kNm}
  - {id: loads_gape, h_e: 2 m, n_Gk: 60 kN/m, n_Qk: 0 kN/m, imposed_category: A, V_Ed: 1 kN, M_Ed: 40.1 kNm}
  # A load spreads by 2 · 1.25/tan 60° = 1.4434 m, and has 2 − a_1 − 0.2 m to the far end.
  - {id: pier, bearings: [{id: B, a_1: 0.36 m, l_b: 20 cm, h_c: 2.5 m}, {id: C, a_1: 0 m, l_b: 20 cm, h_c: 2.5 m}]}
  - {id: long, bearings: [{id: B, a_1: 0.35 m, l_b: 20 cm, h_c: 2.5 m}]}
  # The levers are 0.9, 0 and −0.5 m. 20 · 0.9 exceeds 30 · 0.5, so A counts with the centric C.
  - id: three_beams
    n_Ed: 100 kN/m
    bearings:
      - {id: A, N_Edc: 20 kN, a_1: 0 m, l_b: 20 cm}
      - {id: C, N_Edc: 10 kN, a_1: 0.9 m, l_b: 20 cm}
      - {id: B, N_Edc: 30 kN, a_1: 0.4 m, l_b: 20 cm, bearing_end: second}
  - id: mirrored
    bearings:
      - {id: A, N_Edc: 20 kN, a_1: 0 m, l_b: 20 cm, bearing_end: second}
      - {id: C, N_Edc: 10 kN, a_1: 0.9 m, l_b: 20 cm}
      - {id: B, N_Edc: 30 kN, a_1: 0.4 m, l_b: 20 cm}
  # The wall weighs 4 · 2.5 = 10 kN/m, and 1.01 · 9.91 exceeds that.
  - {id: grows, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_k: 5 kN/m}]}
  - {id: lags, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_k: 5 kN/m}]}
  - {id: thick_slab, t_slab: 18 cm, actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: G2, category: permanent, n_k: 5 kN/m}]}
  - {id: off_centre, t_slab: 18 cm, actions: [{id: G, category: permanent, n_head: 50 kN/m, e_head: 2 cm}, {id: G2, category: permanent, n_k: 5 kN/m}]}
  - {id: forces_only, t_slab: 18 cm, actions: [{id: G, category: permanent, n_k: 50 kN/m}, {id: Gw, category: wall_weight}, {id: Q, category: A, n_head: 9 kN/m}]}
given:
  grows/foot/G: {n_k: 14.91 kN/m}
  lags/foot/G: {n_k: 14.89 kN/m}
expected:
  reaches: {ends_short_of_cross_wall: no}
  short: {ends_short_of_cross_wall: yes}
  free_edge: {ends_short_of_cross_wall: yes}
  closed: {cellar_joint_closed: pass}
  gapes: {cellar_joint_closed: fail}
  design_closed: {cellar_joint_closed: pass}
  design_gapes: {cellar_joint_closed: fail}
  loads_closed: {cellar_joint_closed: pass}
  loads_gape: {cellar_joint_closed: fail}
  pier: {bearing_spreads_over_pier: yes}
  long: {bearing_spreads_over_pier: no}
  three_beams: {N_bearings: 30.00 kN, M_bearings: 18.00 kNm}
  # N = 100 · 2 + 30 = 230, so 230/(2 − 2 · 18/230)
  three_beams/foot: {n_under_bearings: 124.76 kN/m}
  mirrored: {N_bearings: 30.00 kN, M_bearings: 18.00 kNm}
  grows/G: {grows_downwards: yes}
  lags/G: {grows_downwards: no}
  # The slab's thickness tells of a weight that no action holds.
  thick_slab: {actions_lack_slab_load: yes}
  off_centre: {actions_lack_slab_load: no}
  forces_only: {actions_lack_slab_load: no}
