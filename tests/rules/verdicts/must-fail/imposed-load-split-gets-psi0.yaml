# Imposed loads of one category are one action, however many parts the list has.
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
  g_wall: 3.4 kN/m²
  l_f2: 5 m
  t_slab: 20 cm
  E_slab: 31000 N/mm²
  actions:
  - {id: G, category: permanent, n_head: 240 kN/m, slab_load: 6.5 kN/m²}
  - {id: Gw, category: wall_weight}
  - {id: Q1, category: A, n_head: 20 kN/m}
  - {id: Q2, category: A, n_head: 20 kN/m}
  - {id: Q3, category: A, n_head: 20 kN/m}
  - {id: Q4, category: A, n_head: 20 kN/m}
  - {id: Q_slab, category: A, slab_load: 2.7 kN/m²}
