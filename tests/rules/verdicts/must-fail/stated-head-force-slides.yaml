# At the head, 0.4 · 8 / 1.5 = 2.1 kN of friction stand against 10 kN.
format: 1
building:
  height: 9 m
walls:
- id: W
  position: interior
  end_support: false
  top_storey: true
  held_sides: 2
  slab: concrete
  t: 24 cm
  a: 24 cm
  l: 4 m
  h: 2.6 m
  l_f: 5 m
  q_k: 0 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  N_Ed: 60 kN
  M_Ed: 26 kNm
  V_Ed: 10 kN
  f_vk0: 0 N/mm²
given:
  W/head:
    N_Ed: 8 kN
