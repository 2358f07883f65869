format: 1
title: Free-standing walls, placed joists, and nodes that are bent one way
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [vertical-general, consistency]
shared:
  walls: {t: 24 cm, l: 2 m, h: 3 m, slab_tributary: 2 m}
types:
  free: {held_sides: 1, actions: [{id: W, category: wind, lateral_load: -1.01 kN/m²}, {id: A, category: accidental, lateral_load: 1 kN/m², m_k: 9 kNm/m}]}
  node:
    {slab: concrete, end_support: no, fixed_end_1: 3 m², fixed_end_2: 2 m², node_share_head: 0.2, node_share_foot: 0.1,
     actions: [{id: G, category: permanent, n_head: 50 kN/m, slab_load: 5 kN/m², e_head: -4 cm}, {id: Q, category: A, slab_load: 2 kN/m²}]}
walls:
  - {id: free, held_sides: 1, actions: [{id: W, category: wind, lateral_load: 0.8 kN/m²}, {id: G, category: permanent, n_head: 10 kN/m, e_head: 3 cm}]}
  - {id: covered, type: free}
  - {id: moment_low, type: free}
  - {id: shear_low, type: free}
  - {id: joists, slab: timber, actions: [{id: G, category: permanent, slab_load: 1.5 kN/m², e_head: 4 cm}]}
  - {id: node, type: node}
  - {id: node_stated, type: node}
  - {id: node_far, type: node, actions: [{id: G, category: permanent, n_head: 50 kN/m, slab_load: 5 kN/m², e_head: -8 cm}]}
  - {id: node_pushed, end_support: no, actions: [{id: E, category: permanent, lateral_load: 2 kN/m²}]}
  - {id: node_bent, end_support: no, actions: [{id: E, category: permanent, n_head: 9 kN/m, m_k: 2 kNm/m}]}
  - {id: node_in_wind, end_support: no, actions: [{id: E, category: permanent, n_head: 9 kN/m}, {id: W, category: wind, lateral_load: 2 kN/m²}]}
  - {id: end_node, type: node, end_support: yes}
given:
  covered/foot/W: {m_k: -4.5 kNm/m, v_k: -3 kN/m}
  moment_low/foot/W: {m_k: -4.49 kNm/m}
  shear_low/foot/W: {m_k: -4.5 kNm/m, v_k: -2.99 kN/m}
  node_stated/head/G: {m_k: -2 kNm/m}
expected:
  # q x²/2 and q x, at x = 0, 1.5 and 3 m below the head. The moment 10 · 0.03 stays down to the foot.
  free/head/W: {m_k: 0.0000 kNm/m, v_k: 0.000 kN/m}
  free/middle/W: {m_k: 0.9000 kNm/m, v_k: 1.200 kN/m}
  free/foot/W: {m_k: 3.600 kNm/m, v_k: 2.400 kN/m}
  free/foot/G: {m_k: 0.3000 kNm/m}
  # 1.01 · 3²/2 = 1.01 · 4.5, and 1.01 · 3
  covered: {cantilever_moments_cover_load: pass}
  moment_low: {cantilever_moments_cover_load: out_of_scope}
  shear_low: {cantilever_moments_cover_load: out_of_scope}
  # 1.5 · 2 · 0.04, and half of it at mid-height
  joists/head/G: {m_k: 0.1200 kNm/m}
  joists/middle/G: {m_k: 0.06000 kNm/m}
  # G has 3 − 2 = 1 m². Half of Q moves: 3 − 1 = 2 m² or 1.5 − 2 = −0.5 m², in the mean 0.75.
  # Head: 1.35 · (−50 · 0.04 + 0.2 · 5) + 1.5 · 0.2 · 2 · 0.75 = −0.9, so Q adds 0.2 · 2 · (−0.5).
  node/head/persistent:G+Q*: {m_end_mean: -0.9000 kNm/m}
  node/head/Q/persistent:G+Q*: {m_node: -0.2000 kNm/m}
  # Foot: −1.35 · 0.1 · 5 − 1.5 · 0.1 · 2 · 0.75 = −0.9, so Q adds −0.1 · 2 · 2.
  node/foot/Q/persistent:G+Q*: {m_node: -0.4000 kNm/m}
  # The mean shear is γ_G · (−1.5 · 1 + 50 · e)/3 − 1.5 · 0.6 · 0.75/3. With γ_G = 1 and e = 0.04 it is negative,
  # so Q adds −0.6 · 2/3. With γ_G = 1.35 and e = 0.08 it is positive, so Q adds −0.6 · (−0.5)/3.
  node/middle/Q/persistent:G_inf+Q*: {v_k: -0.4000 kN/m}
  node_far/middle/persistent:G+Q*: {v_mean: 0.9000 kN/m}
  node_far/middle/Q/persistent:G+Q*: {v_k: 0.1000 kN/m}
  node_stated/head/persistent:G+Q*: {m_end_mean: -2.250 kNm/m}  # 1.35 · (−2) + 0.45
  # Wind turns, so it bends no node one way. An eccentric load does, at an end support too.
  node_pushed/persistent:E: {ends_bent_one_way: yes}
  node_bent/persistent:E: {ends_bent_one_way: yes}
  node_in_wind/persistent:E: {ends_bent_one_way: no}
  end_node/persistent:G: {ends_bent_one_way: yes}
