# The 245 kN of the beam reach the foot of the 75 cm pier, which then carries 754 kN/m.
format: 1
building: {height: 9 m}
walls:
- id: W1
  position: exterior
  unit: KS P
  strength_class: 12
  mortar: DM
  t: 24 cm
  l: 0.75 m
  h: 2.5 m
  held_sides: 2
  top_storey: false
  slab: concrete
  end_support: true
  a: 24 cm
  l_f: 6.0 m
  q_k: 2.7 kN/m²
  n_Gk: 250 kN/m
  n_Qk: 60 kN/m
  g_wall: 4.7 kN/m²
  imposed_category: A
  w_k: 0.8 kN/m²
  t_slab: 16 cm
  E_slab: 31000 N/mm²
  g_k: 5.5 kN/m²
  bearings:
  - {id: B, N_Edc: 245 kN, l_b: 30 cm, t_b: 24 cm, a_1: 0.225 m, e_b: 0 cm, h_c: 2.5 m}
