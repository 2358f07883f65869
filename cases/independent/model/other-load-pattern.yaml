format: 1
title: The opposite pattern of the imposed load, with the node moments cut
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [vertical-general]
shared:
  walls:
    {t: 24 cm, l: 2 m, h: 3 m, slab_tributary: 2 m, slab: concrete, end_support: no, lateral_fixity: 0.5,
     fixed_end_1: 3 m², fixed_end_2: 2 m², node_share_head: 0.2, node_share_foot: 0.1,
     actions: [{id: G, category: permanent, n_head: 2 kN/m, slab_load: 5 kN/m²}, {id: Q, category: A, slab_load: 2 kN/m²}]}
walls:
  - {id: pushed, actions: [{id: E, category: permanent, lateral_load: 0.8 kN/m²}]}
  - {id: pulled, actions: [{id: E, category: permanent, lateral_load: -8 kN/m²}]}
expected:
  # n_Ed = 1.35 · 12 + 1.5 · 4 = 22.2 kN/m, so a node holds 22.2 · 0.24 / 3 = 1.776 kNm/m.
  # G has 1 m², and Q has 2 or −0.5 m². E gives 0.3 at the ends and −0.6 at mid-height, which is bent negative.
  # Head: 1.35 · (0.3 + 0.2 · 5) + 1.5 · 0.2 · 2 · 2. Foot: 1.35 · (0.3 − 0.1 · 5) + 1.5 · 0.1 · 2 · 0.5.
  pushed/head/persistent:E+G+Q*: {m_end_other: 2.9550 kNm/m}
  pushed/foot/persistent:E+G+Q*: {m_end_other: -0.12000 kNm/m}
  pushed/persistent:E+G+Q*: {m_middle_other: -0.38700 kNm/m}  # 1.35 · (−0.9) + (1.776 − 0.12) / 2
  # E gives −3 at the ends and 6 at mid-height, which is bent positive.
  # Head: 1.35 · (−3 + 1) − 1.5 · 0.4 · 0.5. Foot: 1.35 · (−3 − 0.5) − 1.5 · 0.2 · 2.
  pulled/head/persistent:E+G+Q*: {m_end_other: -3.0000 kNm/m}
  pulled/foot/persistent:E+G+Q*: {m_end_other: -5.3250 kNm/m}
  pulled/persistent:E+G+Q*: {m_middle_other: 10.3740 kNm/m}  # 1.35 · 9 − 1.776
