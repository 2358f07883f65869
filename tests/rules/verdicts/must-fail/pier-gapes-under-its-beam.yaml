# In service e = 74.1 · 0.5 / 80.1 = 0.46 m, which is beyond l/3.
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
  slab: ring_beam
  t: 17.5 cm
  a: 17.5 cm
  l: 1.2 m
  h: 2.6 m
  l_f: 5 m
  unit: KS_P
  strength_class: 12
  mortar: DM
  g_wall: 1.5 kN/m²
  g_k: 0 kN/m²
  q_k: 0 kN/m²
  n_Gk: 5 kN/m
  n_Qk: 0 kN/m
  head_restrained: true
  e_head: 0 cm
  bearings:
  - id: B
    l_b: 20 cm
    t_b: 17.5 cm
    a_1: 0 m
    e_b: 0 cm
    h_c: 2.6 m
    N_Edc: 100 kN
