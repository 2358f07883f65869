# By recall, PP 4-0.50 has f_k = 2.6 N/mm² and not 3.0, with which the wall fails.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, held_sides: 2, slab: concrete, end_support: no, l_f: 4.8 m, q_k: 2.7 kN/m², h: 2.7 m,
     unit: PP, strength_class: 4, density_class: 0.5, mortar: DM, t: 17.5 cm, a: 17.5 cm, l: 4 m, n_Gk: 100 kN/m,
     n_Qk: 45 kN/m}
