# 3 kN/m at both ends of 4 m means 3 kNm/m, and e = 20 cm.
format: 1
building:
  height: 10 m
walls:
- id: W
  position: exterior
  unit: KS L-P
  strength_class: 12
  mortar: DM
  t: 24 cm
  l: 4 m
  h: 4 m
  held_sides: 2
  slab: concrete
  end_support: yes
  a: 24 cm
  l_f: 4.8 m
  q_k: 2.7 kN/m²
  top_storey: no
  n_Ed: 15 kN/m
  m_Ed: 0 kNm/m
  v_Ed: 3 kN/m
