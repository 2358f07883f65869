# The moment at the foot is 1.2 · 2.4² / 2 = 3.46 kNm/m, not 0.87.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: exterior, unit: KS, strength_class: 12, mortar: NM IIa, t: 36.5 cm, l: 5 m, h: 2.4 m,
     held_sides: 1, a: 36.5 cm, end_support: no, actions: [{id: G, category: permanent, n_k: 16.8 kN/m,
     m_k: 0 kNm/m, v_k: 0 kN/m}, {id: W, category: wind, lateral_load: 1.2 kN/m², m_k: 0.87 kNm/m,
     v_k: 1.44 kN/m}]}
