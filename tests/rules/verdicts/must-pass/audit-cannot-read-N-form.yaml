# N_Ed <= N_Rd = phi*A*f_d is the form of the norm itself.
format: 1
norms: ['DIN EN 1996-3/NA:2019-12']
verify: [vertical-simplified]
building: {height: '12,40 m'}
walls:
- {id: IW1, position: interior, unit: KS L-P, strength_class: 12, mortar: DM, t: 24 cm, l: '3,49 m', h: '2,75 m', held_sides: 2,
  slab: concrete, end_support: false, a: 24 cm, l_f: '4,80 m', q_k: '2,70 kN/m²', n_Gk: 215 kN/m, n_Qk: 62 kN/m}
submitted:
  IW1: {N_Ed: 1337.5 kN, N_Rd: 1948 kN, vertical_resistance: ok}
