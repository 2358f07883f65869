# "keine" is no group, so both imposed loads act: 747 kN/m against 495 kN/m.
format: 1
building:
  height: 9 m
site:
  altitude: 100 m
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
  l_f2: 4 m
  t_slab: 20 cm
  E_slab: 31000 N/mm²
  unit: KS_P
  strength_class: 12
  mortar: DM
  g_wall: 3.5 kN/m²
  q_k: 2.7 kN/m²
  slab_included: true
  actions:
  - id: G
    category: permanent
    n_head: 100 kN/m
  - id: Q1
    category: A
    n_head: 200 kN/m
    exclusive_group: keine
  - id: Q2
    category: A
    n_head: 200 kN/m
    exclusive_group: keine
