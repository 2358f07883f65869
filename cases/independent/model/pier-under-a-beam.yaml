format: 1
title: A beam on the end of a pier, and what else a pier must keep
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA:2019-12]
verify: [vertical-simplified, consistency]
building: {height: 10 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 1 m, h: 2.5 m, held_sides: 2, slab: concrete, end_support: no,
    l_f: 4 m, q_k: 2.7 kN/m², unit: KS, strength_class: 12, mortar: NM IIa}
walls:
  - id: pier
    n_Gk: 100 kN/m
    n_Qk: 10 kN/m
    g_wall: 4 kN/m²
    n_Rd: 500 kN/m
    bearings: [{id: B, N_Edc: 100 kN, a_1: 0 m, l_b: 20 cm, t_b: 24 cm, e_b: 0 cm, h_c: 2.5 m}]
  - {id: bare, n_Gk: 100 kN/m, n_Qk: 10 kN/m, unit_weight: 20 kN/m³, n_Gk_min: 90 kN/m}
  - {id: listed, g_wall: 4 kN/m², n_Gk_min: 50 kN/m, slab_included: yes,
     actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: close_walls, n_Gk: 100 kN/m, n_Qk: 10 kN/m, held_sides: 4, b: 25 cm}
expected:
  # N = 1.35 · 100 + 1.5 · 10 + 100 = 250 and M = 100 · 0.4 = 40, so 250/(1 − 2 · 0.16) = 367.65 of 500.
  pier: {bearing_spreads_over_pier: yes}
  pier/foot: {pier_with_bearing_moment: 0.7353}
  # 100 − 20 · 0.24 · 2.5/2 = 94, and 50 + 4 · 2.5/2 = 55.
  bare: {n_Gk_most: 94.00 kN/m}
  listed: {n_Gk_most: 55.00 kN/m}
  close_walls: {stiffening_walls_apart: pass}
