# The author prints c_A = 0.33, but works n_Rd out with 0.50. Annex A fails.
format: 1
building:
  height: 9 m
  n_storeys: 3
  L_x: 10 m
  L_y: 10 m
walls:
- id: W1
  position: interior
  end_support: false
  top_storey: true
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
  n_Gk: 100 kN/m
  n_Qk: 50 kN/m
submitted:
  W1:
    c_A: 0,33
    f_d: 2,83 N/mm²
    n_Rd: 247,9 kN/m
    n_Ed: 210 kN/m
    vertical_resistance: 0,85
