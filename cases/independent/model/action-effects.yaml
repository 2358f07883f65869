format: 1
title: The effects of single actions
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m, slab_tributary: 2 m}
walls:
  - id: weighed
    g_wall: 4 kN/m²
    actions:
      - {id: Q, category: A, n_head: 20 kN/m}
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: G2, category: permanent, slab_load: 6 kN/m²}
  - {id: own_weight, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: Gw, category: wall_weight}]}
  - {id: in_force, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: G2, category: permanent, n_k: 9 kN/m}]}
  - {id: in_whole, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: G2, category: permanent, N_k: 30 kN}]}
  - {id: in_total, g_wall: 4 kN/m², n_Gk: 40 kN/m, n_Qk: 0 kN/m, actions: [{id: G2, category: permanent, n_head: 50 kN/m}]}
  - id: eccentric
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m, e_head: 4 cm}
      - {id: Q, category: A, n_head: 20 kN/m, slab_load: 3 kN/m², e_head: -5 cm}
      - {id: Q2, category: A, n_head: -2 kN/m, slab_load: 3 kN/m², e_head: 5 cm}
      - {id: Q3, category: A, n_head: -2 kN/m, e_head: 5 cm}
      - {id: S, category: snow, n_head: 5 kN/m, e_head: 0 cm}
      - {id: W, category: wind, n_head: 10 kN/m, e_head: 4 cm, lateral_load: 0.8 kN/m²}
  - {id: one_end, actions: [{id: W, category: wind, n_head: 10 kN/m, e_head: 4 cm, lateral_load: 0.8 kN/m²}]}
  - {id: both_ends, actions: [{id: W, category: wind, lateral_load: 0.8 kN/m²}]}
  - id: pier
    b_wind: 5 m
    actions: [{id: W, category: wind, lateral_load: 0.8 kN/m²}, {id: E, category: permanent, lateral_load: 3 kN/m²}]
  - {id: moment_fits, h: 4 m, actions: [{id: W, category: wind, lateral_load: 1.01 kN/m², m_k: -1 kNm/m}, {id: Q, category: A, m_k: 0 kNm/m, n_k: 1 kN/m}]}
  - id: moment_low
    h: 4 m
    actions:
      - {id: W, category: wind, lateral_load: -1.011 kN/m², m_k: 1 kNm/m}
      - {id: Q, category: A, lateral_load: 1 kN/m², m_k: 2 kNm/m}
  - {id: total_low, h: 4 m, n_Gk: 50 kN/m, n_Qk: 0 kN/m, w_k: 1.011 kN/m²}
  - id: lateral
    lateral_fixity: 0.5
    actions:
      - {id: face, category: wind, lateral_load: 0.96 kN/m²}
      - {id: plane, category: wind, H_head: 10 kN}
      - {id: forces, category: wind, V_k: 10 kN, M_k: 30 kNm}
      - {id: uplift, category: wind, n_head: -3 kN/m}
      - {id: on_slab, category: wind, slab_load: -1 kN/m²}
      - {id: blank, category: wind}
      - {id: bent, category: wind, m_k: 1 kNm/m, n_head: 1 kN/m}
      - {id: rail, category: A, lateral_load: 1 kN/m²}
      - {id: brake, category: A, H_head: 1 kN}
      - {id: unsaid, category: A}
      - {id: moment_only, category: A, m_k: 1 kNm/m}
      - {id: whole, category: A, n_head: 5 kN/m, N_k: 4 kN}
      - {id: partly, category: A}
  - {id: suction, n_Gk: 50 kN/m, n_Qk: 0 kN/m, w_k: 0.8 kN/m²}
  - {id: moment_somewhere, h: 4 m, actions: [{id: W, category: wind, lateral_load: 1 kN/m²}, {id: W2, category: wind, lateral_load: 1 kN/m²}]}
given:
  one_end/head/W: {m_k: 1 kNm/m}
  both_ends/head/W: {m_k: 0.3 kNm/m}
  both_ends/foot/W: {m_k: 0.5 kNm/m}
  total_low/W: {m_k: 1 kNm/m}
  lateral/head/partly: {n_k: 1 kN/m, v_k: 1 kN/m}
  moment_somewhere/middle/W: {m_k: -2 kNm/m}
expected:
  # The first permanent load at the head carries the wall: 50 + 4 · 2.5/2. The slab: 6 · 2.
  weighed/middle/G: {n_k: 55.00 kN/m}
  weighed/foot/G2: {n_k: 12.00 kN/m}
  weighed/foot/Q: {n_k: 20.00 kN/m}
  # Here another action or a total holds the weight. 30/2 = 15.
  own_weight/foot/G: {n_k: 50.00 kN/m}
  # A force that does not grow downwards is not the weight: 50 + 4 · 2.5 = 60.
  in_force/foot/G: {n_k: 60.00 kN/m}
  in_force/G2: {carries_wall_weight: no}
  in_whole/foot/G: {n_k: 60.00 kN/m}
  in_whole/foot/G2: {n_k: 15.00 kN/m}
  in_total/foot/G2: {n_k: 50.00 kN/m}
  # 50 · 0.04 = 2 at the head, falling to nothing at the foot; the shear is −2/2.5.
  eccentric/head/G: {m_k: 2.000 kNm/m, v_k: -0.800 kN/m}
  eccentric/middle/G: {m_k: 1.000 kNm/m}
  eccentric/foot/G: {m_k: 0.0000 kNm/m}
  # The slab's reaction is not off centre: 20 · (−0.05). Beside a slab, uplift counts as nothing; alone, −2 · 0.05.
  eccentric/head/Q: {m_eccentric: -1.000 kNm/m}
  eccentric/head/Q2: {m_eccentric: 0.0000 kNm/m}
  eccentric/head/Q3: {m_eccentric: -0.1000 kNm/m}
  eccentric/S: {is_eccentric: no}
  # 10 · 0.04/2 − 0.8 · 2.5²/8 = −0.425
  eccentric/middle/W: {m_k: -0.4250 kNm/m}
  # The head has 1 − 0.4 more than its loads give, and half of that arrives: −0.425 + 0.3.
  one_end/middle/W: {m_k: -0.1250 kNm/m}
  # −0.625 + (0.3 + 0.5)/2
  both_ends/middle/W: {m_k: -0.2250 kNm/m}
  # 0.8 · 5/2. Only wind is collected from the openings.
  pier/W: {face_load: 2.000 kN/m²}
  pier/E: {face_load: 3.000 kN/m²}
  # 1.01 · 4²/8 = 1.01 · (1 + 1), the moment at mid-height and the mean of those at the ends
  moment_fits: {moments_cover_lateral_load: pass}
  moment_low: {moments_cover_lateral_load: out_of_scope}
  total_low: {moments_cover_lateral_load: out_of_scope}
  # q h² = 6: at the ends 0.5 · 6/12, in the middle that less 6/8; the shear is q h/2.
  lateral/head/face: {m_k: 0.2500 kNm/m, v_k: -1.200 kN/m, n_k: 0.000 kN/m, M_k: 0.000 kNm}
  lateral/middle/face: {m_k: -0.5000 kNm/m, v_k: 0.000 kN/m}
  lateral/foot/face: {v_k: 1.200 kN/m}
  # 10 · 2.5. An action that states one load has no other; one that states none is open.
  lateral/foot/plane: {M_k: 25.00 kNm, n_k: 0.000 kN/m, lateral_load: 0.000 kN/m²}
  lateral/foot/forces: {n_k: 0.000 kN/m}
  lateral/uplift: {V_k: 0.000 kN, lateral_load: 0.000 kN/m²}
  lateral/on_slab: {V_k: 0.000 kN, lateral_load: 0.000 kN/m²}
  lateral/foot/blank: {V_k: open, lateral_load: open, n_k: open, slab_load: 0.000 kN/m²}
  lateral/bent: {lateral_load: open}
  lateral/foot/rail: {n_k: 0.000 kN/m, slab_load: 0.000 kN/m²}
  lateral/foot/brake: {n_k: 0.000 kN/m, slab_load: 0.000 kN/m²}
  lateral/foot/unsaid: {n_k: open, slab_load: open, V_k: 0.000 kN, lateral_load: 0.000 kN/m²}
  lateral/foot/moment_only: {n_k: open}
  lateral/foot/whole: {n_k: 5.000 kN/m}
  lateral/partly: {action_force_stated: yes, action_shear_stated: yes}
  suction/W_suction: {lateral_load: -0.800 kN/m²}
  suction/G: {lateral_load: 0.000 kN/m²}
  # 1 · 4²/8 at mid-height, and nothing at the ends
  moment_somewhere: {moments_cover_lateral_load: pass}
