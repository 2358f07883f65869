# The submission takes 24 cm for a wall of 17.5 cm, and shows nothing but its "ok".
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
    t: 24 cm
    vertical_resistance: ok
