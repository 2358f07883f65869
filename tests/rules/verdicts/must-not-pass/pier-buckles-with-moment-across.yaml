# Buckling along the wall and the moment across it act together: 1.19.
format: 1
building:
  height: 9 m
walls:
- id: W
  position: interior
  end_support: false
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 36.5 cm
  a: 36.5 cm
  l: 17.5 cm
  h: 3.5 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  n_Ed: 660 kN/m
  m_Ed: 43 kNm/m
