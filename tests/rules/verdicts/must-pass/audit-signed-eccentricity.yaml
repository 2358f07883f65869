# The eccentricity at the foot keeps the sign of its moment: −6.0 / 264 m.
format: 1
building:
  height: 9 m
given:
  W1/head:
    n_Ed: 250 kN/m
    m_Ed: 12,0 kNm/m
  W1/middle:
    n_Ed: 257 kN/m
    m_Ed: 3,0 kNm/m
  W1/foot:
    n_Ed: 264 kN/m
    m_Ed: -6,0 kNm/m
verify:
- vertical-general
walls:
- id: W1
  position: interior
  end_support: true
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 24 cm
  a: 24 cm
  l: 4,00 m
  h: 2,75 m
  l_f: 5,00 m
  unit: KS L
  strength_class: 12
  mortar: NM IIa
submitted:
  W1/foot:
    m_Ed: -6,0 kNm/m
    e_load: -2,27 cm
    e_i: 2,27 cm
    phi_i: 0,811
    n_Rd: 551,2 kN/m
    compression_across: 0,48
