# n_Gk_min is 42 kN/m where the design force is 32 kN/m.
format: 1
building:
  height: 9 m
walls:
- id: W
  position: exterior
  end_support: true
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 36.5 cm
  a: 36.5 cm
  l: 6 m
  h: 2.5 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  h_e: 2.5 m
  gamma_e: 19 kN/m³
  q_k_ground: 5 kN/m²
  cellar_wall_held: true
  ordinary_backfill: true
  n_Gk_min: 42 kN/m
  b_c: 6 m
given:
  W/head:
    n_Ed: 20 kN/m
  W/middle:
    n_Ed: 32 kN/m
  W/foot:
    n_Ed: 44 kN/m
