# The spreads of two beams 30 cm apart overlap: mid-height carries 440 kN over 2.14 m.
format: 1
building: {height: 9 m}
walls:
- id: W1
  position: interior
  unit: KS P
  strength_class: 12
  mortar: DM
  t: 17.5 cm
  l: 3.0 m
  h: 2.75 m
  held_sides: 2
  top_storey: false
  slab: concrete
  end_support: false
  a: 17.5 cm
  l_f: 5.0 m
  q_k: 2.7 kN/m²
  n_Gk: 235 kN/m
  n_Qk: 40 kN/m
  g_wall: 3.4 kN/m²
  l_f2: 5 m
  imposed_category: A
  t_slab: 20 cm
  E_slab: 31000 N/mm²
  g_k: 6.5 kN/m²
  bearings:
  - {id: B1, N_Edc: 220 kN, l_b: 25 cm, t_b: 17.5 cm, a_1: 0.85 m, e_b: 0 cm, h_c: 2.75 m}
  - {id: B2, N_Edc: 220 kN, l_b: 25 cm, t_b: 17.5 cm, a_1: 1.15 m, e_b: 0 cm, h_c: 2.75 m}
