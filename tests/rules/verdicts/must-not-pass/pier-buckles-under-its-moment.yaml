# Turned, e_mk = 37 mm gives Φ_m = 0.24 and N_Rd = 79 kN against 135 kN.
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
  l: 17.5 cm
  h: 4 m
  l_f: 5 m
  q_k: 0 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  N_Gk: 100.0 kN
  N_Qk: 0 kN
  M_Gk: 2.67 kNm
  V_Wk: 0 kN
  M_Wk: 0 kNm
