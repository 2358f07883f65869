# DIN 1053-1 needs the full service load.
format: 1
norms: [DIN 1053-1]
building: {height: 10 m}
walls:
  - {id: W, position: interior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, l_f: 4 m, a: 24 cm, end_support: no, top_storey: no, q_k: 2 kN/m²,
     imposed_category: A, n_Ed: 300 kN/m, situation: quasi_permanent}
