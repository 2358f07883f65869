# About its weak axis λ = 0.75 · 2.75 / 0.115 = 17.9, and N_Rd is about 66 kN against 103 kN.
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
  t: 36.5 cm
  a: 36.5 cm
  l: 0.115 m
  h: 2.75 m
  l_f: 5 m
  unit: KS_P
  strength_class: 12
  mortar: DM
  q_k: 2.7 kN/m²
  n_Gk: 620 kN/m
  n_Qk: 40 kN/m
