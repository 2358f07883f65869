# The spread load, 300 kN over 1.74 m, takes the wall beyond t·f_d/3.
format: 1
building: {height: 9 m}
walls:
- id: W1
  position: exterior
  unit: KS P
  strength_class: 12
  mortar: DM
  t: 30 cm
  l: 6 m
  h: 2.5 m
  held_sides: 2
  top_storey: false
  slab: concrete
  end_support: true
  a: 30 cm
  l_f: 4.5 m
  q_k: 2.7 kN/m²
  g_wall: 5.5 kN/m²
  n_Gk: 200 kN/m
  n_Qk: 60 kN/m
  n_Gk_min: 55 kN/m
  h_e: 2.5 m
  gamma_e: 19 kN/m³
  b_c: 6 m
  q_k_ground: 5 kN/m²
  cellar_wall_held: true
  ordinary_backfill: true
  imposed_category: A
  t_slab: 20 cm
  E_slab: 31000 N/mm²
  g_k: 6.5 kN/m²
  bearings:
  - {id: B, N_Edc: 300 kN, l_b: 30 cm, t_b: 30 cm, a_1: 2 m, e_b: 0 cm, h_c: 2.5 m}
