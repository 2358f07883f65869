# With the least force, e = 4 / 20 m lies outside the wall.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, held_sides: 2, slab: concrete, end_support: no, l_f: 4.8 m, q_k: 2.7 kN/m², h: 2.7 m,
     unit: KS L-P, strength_class: 12, mortar: DM, t: 24 cm, a: 24 cm, l: 4 m,
     n_Ed: 200 kN/m, N_Ed: 80 kN, m_Ed: 4 kNm/m}
