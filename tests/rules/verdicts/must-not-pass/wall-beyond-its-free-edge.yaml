# A free edge 0.5 m from the stiffening wall says nothing of a wall 5 m long.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, held_sides: 3, slab: concrete, end_support: no, l_f: 4.8 m, q_k: 2.7 kN/m², h: 2.7 m,
     b: 0.5 m, unit: KS L-P, strength_class: 12, mortar: DM, t: 11.5 cm, a: 11.5 cm, l: 5 m, n_Gk: 130 kN/m,
     n_Qk: 50 kN/m}
