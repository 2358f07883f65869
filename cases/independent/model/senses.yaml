format: 1
title: Wind in both senses, and actions that are parts of one
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
site: {altitude: 100 m}
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m}
types:
  windy:
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: Q, category: A, n_head: 20 kN/m}
      - {id: W, category: wind, H_head: 10 kN, n_head: -4 kN/m}
      - {id: W2, category: wind, H_head: 6 kN}
walls:
  - {id: plain, type: windy}
  - id: imposed
    actions:
      - {id: Q, category: A, n_head: 20 kN/m}
      - {id: Q2, category: C, n_head: 10 kN/m}
      - {id: S, category: snow, n_head: 5 kN/m}
  - id: paired
    actions:
      - {id: W, category: wind, lateral_load: 0.05 kN/m²}
      - {id: W2, category: wind, lateral_load: -0.05 kN/m²}
      - {id: W3, category: wind, H_head: 0.05 kN}
      - {id: W4, category: wind, V_k: -0.05 kN, M_k: -1 kNm}
      - {id: W5, category: wind, n_head: -3 kN/m}
  - id: unpaired
    actions:
      - {id: W, category: wind, lateral_load: 0.05 kN/m²}
      - {id: W2, category: wind, H_head: 0.05 kN}
      - {id: A, category: accidental, lateral_load: -1 kN/m², H_head: -1 kN}
      - {id: W3, category: wind, n_k: 3 kN/m}
  - {id: totals, n_Gk: 50 kN/m, n_Qk: 0 kN/m, V_Wk: 10 kN, M_Wk: 30 kNm}
  - {id: leaning, n_Gk: 50 kN/m, n_Qk: 0 kN/m, V_Wk: 10 kN, M_Wk: 30 kNm, M_Gk: 5 kNm}
  - {id: pushed, n_Gk: 50 kN/m, n_Qk: 0 kN/m, V_Wk: 10 kN, M_Wk: 30 kNm, actions: [{id: H, category: permanent, H_head: 3 kN}]}
  - {id: brief, type: windy, short_term_load: yes}
  - id: struck
    short_term_load: yes
    actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: A, category: accidental, H_head: 9 kN}]
  - id: offset
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m, e_head: 2 cm}
      - {id: W, category: wind, lateral_load: 0.8 kN/m², n_head: 10 kN/m, e_head: 4 cm}
      - {id: W2, category: wind, lateral_load: 0.4 kN/m²}
expected:
  # V = −1.5 · 0.6 · 10. The uplift keeps its sign: n = 1.35 · 50 + 1.5 · 20 − 0.9 · 4, and N = 2 n.
  plain/foot/persistent:G+Q*+W_rev: {V_Ed: -9.000 kN, n_Ed: 93.90 kN/m, N_Ed: 187.80 kN}
  # Both parts of the wind lead: −1.5 · (10 + 6); frequent: −0.2 · (10 + 6).
  plain/persistent:G+W_rev*+W2_rev: {V_Ed: -24.00 kN}
  plain/frequent:G+W_rev*+W2_rev: {V_Ed: -3.200 kN}
  plain/W: {thrust_in_plane: 10.000 kN}
  plain/G: {thrust_in_plane: 0.000 kN, thrust_on_face: 0.000 kN/m²}
  # 1.5 · (20 + 10 + 0.5 · 5); under leading snow 1.5 · (0.7 · 30 + 5)
  imposed/foot/persistent:Q*+Q2+S: {n_combined: 48.75 kN/m}
  imposed/foot/persistent:S*+Q+Q2: {n_combined: 39.00 kN/m}
  # A wind is reversed unless another wind opposes it. Uplift alone has no other sense.
  paired/W: {reverses: no}
  paired/W3: {reverses: no}
  paired/W4: {reverses: no}
  paired/W5: {reverses: no}
  unpaired/W: {reverses: yes}
  unpaired/W2: {reverses: yes}
  unpaired/W3: {reverses: yes}
  unpaired/A: {reverses: no}
  # The sense of V_Wk matters only beside another force in plane.
  totals/W: {reverses: no}
  leaning/W: {reverses: yes}
  pushed/W: {reverses: yes}
  # A short-term load needs wind or an accident in the combination.
  brief/persistent:G+Q*: {short_term_acts: no}
  brief/persistent:G+W*: {short_term_acts: yes}
  plain/persistent:G+W*: {short_term_acts: no}
  struck/accidental:G+A: {short_term_acts: yes}
  # The load on the head keeps its moment: 1.35 · 50 · 0.01 + 1.5 · (10 · 0.02 + 1.2 · 2.5²/8)
  offset/middle/persistent:G+W_rev*+W2_rev: {m_Ed: 2.38125 kNm/m}
