# A wall of 24 cm is worked out as 30 cm throughout, so its head shows 0.43 for 0.61.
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
  W1:
    t: 30 cm
  W1/head:
    e_i: 4,80 cm
    phi_i: 0,680
    n_Rd: 578,0 kN/m
    compression_across: 0,43
  W1/middle:
    h_ef: 2,06 m
    e_mk: 1,63 cm
    phi_m: 0,851
    n_Rd: 723,7 kN/m
    compression_across: 0,36
  W1/foot:
    e_i: 2,27 cm
    phi_i: 0,848
    n_Rd: 721,2 kN/m
    compression_across: 0,37
