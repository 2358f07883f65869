# With free ends, 2 kN/m² give 1.56 kNm/m at mid-height, not 0.78.
format: 1
building: {height: 10 m}
given: {W/head/Wi: {m_k: 0 kNm/m}, W/foot/Wi: {m_k: 0 kNm/m}, W/middle/Wi: {m_k: -0.78 kNm/m}}
walls:
  - {id: W, position: exterior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, a: 24 cm, end_support: no, top_storey: no, q_k: 0 kN/m²,
     imposed_category: A, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_head: 8 kN/m}, {id: Wi,
     category: wind, lateral_load: 2 kN/m²}]}
