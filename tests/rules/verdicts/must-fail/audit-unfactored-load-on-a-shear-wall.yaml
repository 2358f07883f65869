# N_Ed is 300 + 120 kN, without partial factors. The only check shown needs 585 kN.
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
submitted:
  W1:
    N_Ed: 420 kN
    N_Rd: 1246 kN
    vertical_resistance: ok
