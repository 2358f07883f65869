# c is given as 1.0 for 1.09, which lowers the utilisation in shear by far more than 3 %.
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
  t: 24 cm
  a: 24 cm
  l: 2,33 m
  h: 2,75 m
  l_f: 5,00 m
  q_k: 2,7 kN/m²
  unit: KS L
  strength_class: 12
  mortar: NM IIa
  N_Gk: 300 kN
  N_Qk: 120 kN
  V_Wk: 35 kN
  M_Wk: 140 kNm
  imposed_category: A
  c: 1,0
submitted:
  W1:
    V_Ed: 52,5 kN
    V_Rd: 94,8 kN
    shear_in_plane: 0,55
