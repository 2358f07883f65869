# Compression is counted negative, and the resistance is 29 % too great in size.
format: 1
building:
  height: 9 m
walls:
- id: W1
  position: interior
  end_support: false
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 17,5 cm
  a: 17,5 cm
  l: 4,00 m
  h: 2,75 m
  l_f: 5,00 m
  q_k: 2,7 kN/m²
  unit: KS L
  strength_class: 12
  mortar: NM IIa
  n_Gk: 150 kN/m
  n_Qk: 50 kN/m
submitted:
  W1:
    n_Ed: -277,5 kN/m
    n_Rd: -446 kN/m
