# The given 40.5 kN/m are 1.35 times the load at the foot. The wall has 24 kN/m against 37.5.
format: 1
building:
  height: 9 m
judgements:
  cellar_wall_held: true
  ordinary_backfill: true
walls:
- id: W1
  position: exterior
  end_support: true
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 36,5 cm
  a: 36,5 cm
  l: 6,0 m
  h: 2,50 m
  l_f: 5,00 m
  q_k: 2,7 kN/m²
  unit: KS L
  strength_class: 12
  mortar: NM IIa
  n_Gk: 30 kN/m
  n_Qk: 25 kN/m
  w_k: 0 kN/m²
  g_wall: 5 kN/m²
  h_e: 2,40 m
  gamma_e: 19 kN/m³
  b_c: 6,0 m
  q_k_ground: 5 kN/m²
  n_Ed_min: 40,5 kN/m
submitted:
  W1:
    cellar_least_load: ok
    cellar_greatest_load: ok
    n_min_cellar: 37,5 kN/m
