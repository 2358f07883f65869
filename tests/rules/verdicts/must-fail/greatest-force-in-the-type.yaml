# The type has the greatest force, 450 kN/m against about 390, and the wall the least.
format: 1
building: {height: 10 m}
types: {T: {n_Ed: 450 kN/m}}
walls:
  - {id: W, type: T, position: interior, held_sides: 2, slab: concrete, end_support: no, l_f: 4.8 m, q_k: 2.7 kN/m²,
     h: 2.7 m, unit: KS L-P, strength_class: 12, mortar: DM, t: 17.5 cm, a: 17.5 cm, l: 2 m,
     N_Ed: 200 kN, V_Ed: 20 kN, M_Ed: 60 kNm}
