# DIN 1053-1 forbids mortar group I in walls below 24 cm and with more than two full storeys (from memory and
# two trade publications). This wall is 17.5 cm thick and carries four storeys.
format: 1
norms: [DIN 1053-1:1996-11]
building: {height: 11.2 m, n_storeys: 4}
walls:
  - {id: W1, position: interior, unit: Mz, strength_class: 20, mortar: NM I, t: 17.5 cm, a: 17.5 cm, l: 4.0 m, h: 2.6 m,
     held_sides: 2, slab: concrete, end_support: no, l_f: 3.6 m, q_k: 2.7 kN/m², n_Gk: 105 kN/m, n_Qk: 30 kN/m}
