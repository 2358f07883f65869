# The stated 2000 kN/m are more than the loads of 160 kN/m, and more than the wall can carry.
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
  g_k: 6.5 kN/m²
  q_k: 2.7 kN/m²
  n_Gk: 120 kN/m
  n_Qk: 40 kN/m
  n_Ed: 2000 kN/m
  situation: characteristic
