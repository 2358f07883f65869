# A low garden wall with e = 6.4 cm of 36.5 cm. It has no slab to describe.
format: 1
building:
  height: 10 m
walls:
- id: W
  position: exterior
  unit: KS
  strength_class: 12
  mortar: NM IIa
  t: 36.5 cm
  l: 4 m
  h: 1 m
  held_sides: 1
  n_Ed: 7 kN/m
  m_Ed: 0.45 kNm/m
  v_Ed: 0.9 kN/m
