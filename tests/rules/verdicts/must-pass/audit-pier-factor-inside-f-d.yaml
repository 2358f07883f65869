# The 0.8 for small sections is inside f_d. Resistance and utilisation are right.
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
  l: 0,49 m
  h: 2,75 m
  l_f: 5,00 m
  q_k: 2,7 kN/m²
  unit: KS L
  strength_class: 12
  mortar: NM IIa
  n_Gk: 100 kN/m
  n_Qk: 50 kN/m
submitted:
  W1:
    f_d: 2,27 N/mm²
    N_Ed: 102,9 kN
    N_Rd: 135,7 kN
    vertical_resistance: 0,76
