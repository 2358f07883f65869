# The second wall fails at 1.43 with the shared eccentricity.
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
  t: 17.5 cm
  a: 17.5 cm
  l: 3 m
  h: 2.6 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  l_f2: 4 m
  t_slab: 20 cm
  E_slab: 31000 N/mm²
  g_k: 6.5 kN/m²
  n_G_head: 100 kN/m
  n_Q_head: 10 kN/m
  g_wall: 3 kN/m²
  node_cracks_handled: true
- id: W2
  position: interior
  end_support: false
  top_storey: false
  held_sides: 2
  slab: concrete
  t: 17.5 cm
  a: 17.5 cm
  l: 3 m
  h: 2.6 m
  l_f: 5 m
  q_k: 2.3 kN/m²
  unit: KS_P
  strength_class: 12
  mortar: DM
  n_Ed: 480 kN/m
shared:
  walls:
    e_head: 4 cm
