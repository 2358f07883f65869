# The least thickness of 115 mm holds for the smaller side.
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
  t: 49 cm
  a: 49 cm
  l: 11 cm
  h: 2.5 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  N_Gk: 20 kN
  N_Qk: 5 kN
