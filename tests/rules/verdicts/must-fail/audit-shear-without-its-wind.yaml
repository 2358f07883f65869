# V_Ed = 0 is of a combination without wind, which proves nothing of the 60 kN.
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
  l: 2,50 m
  h: 2,70 m
  l_f: 5,00 m
  q_k: 2,7 kN/m²
  unit: KS P
  strength_class: 20
  mortar: DM
  N_Gk: 200 kN
  N_Qk: 100 kN
  V_Wk: 40 kN
  M_Wk: 140 kNm
  imposed_category: A
submitted:
  W1:
    V_Ed: 0 kN
    shear_in_plane: ok
