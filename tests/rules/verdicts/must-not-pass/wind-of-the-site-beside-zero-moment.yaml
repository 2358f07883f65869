# The site gives 1.5 kN/m², and so e = 47 cm, which the stated moment lacks.
format: 1
building:
  height: 9 m
  wind_depth: 10 m
walls:
- id: W
  position: exterior
  end_support: true
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 36.5 cm
  a: 24.5 cm
  l: 3 m
  h: 4.5 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: PP
  strength_class: 4
  mortar: DM
  g_wall: 2.5 kN/m²
  n_Ed: 12 kN/m
  m_Ed: 0 kNm/m
  wind_face: A
site:
  wind_zone: 4
  terrain: coast
  altitude: 5 m
