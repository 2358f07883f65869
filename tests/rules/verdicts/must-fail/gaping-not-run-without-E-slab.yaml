# Under characteristic load e = 10 cm > t/3.
format: 1
given:
  W1/head/G: {m_k: 4.0 kNm/m}
  W1/middle/G: {m_k: 2.0 kNm/m}
  W1/foot/G: {m_k: 0 kNm/m}
walls:
- id: W1
  position: interior
  unit: KS P
  strength_class: 12
  mortar: DM
  t: 24 cm
  l: 3.0 m
  h: 2.5 m
  held_sides: 2
  slab: timber
  end_support: false
  actions:
  - {id: G, category: permanent, n_k: 40 kN/m, v_k: 1.6 kN/m}
