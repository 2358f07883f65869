# The author omitted the wind in plane, which overturns the wall, and a beam of 900 kN.
format: 1
norms: ['DIN EN 1996-3/NA:2019-12']
verify: [vertical-simplified]
building: {height: '12,40 m'}
walls:
- id: IW1
  position: interior
  unit: KS L-P
  strength_class: 12
  mortar: DM
  t: 24 cm
  l: 3,49 m
  h: 2,75 m
  held_sides: 2
  slab: concrete
  end_support: false
  a: 24 cm
  l_f: 4,80 m
  q_k: 2,70 kN/m²
  n_Gk: 215 kN/m
  n_Qk: 62 kN/m
  V_Wk: 400 kN
  M_Wk: 2000 kNm
  bearings:
  - {id: B, N_Edc: 900 kN, l_b: 20 cm, t_b: 24 cm, a_1: 0 m, e_b: 0 cm, h_c: 2.75 m}
submitted:
  IW1: {n_Ed: 383.3 kN/m, vertical_resistance: ok}
