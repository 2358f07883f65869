# The author read f_k from the KS P column (7.0 for 5.6); the true utilisation is 1.13. The same holds for a
# given h_ef.
format: 1
norms: ['DIN EN 1996-3/NA:2019-12']
verify: [vertical-simplified]
building: {height: '12,40 m'}
walls:
- {id: IW1, position: interior, unit: KS L-P, strength_class: 12, mortar: DM, t: 24 cm, l: '3,49 m', h: '2,75 m', held_sides: 2,
  slab: concrete, end_support: false, a: 24 cm, l_f: '4,80 m', q_k: '2,70 kN/m²', n_Gk: 400 kN/m, n_Qk: 62 kN/m, f_k: 7.0
    N/mm²}
submitted:
  IW1: {f_k: 7.0 N/mm², n_Ed: 633.0 kN/m, n_Rd: 697.8 kN/m, vertical_resistance: '0.91'}
