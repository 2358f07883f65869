# 77 % of the load is permanent, so ζ = 1.0 does not hold.
format: 1
building: {height: 9 m}
walls:
- {id: W1, position: interior, unit: KS P, strength_class: 12, mortar: DM, t: 17.5 cm, l: 3.0 m, h: 2.75 m, held_sides: 2,
  top_storey: false, slab: concrete, end_support: false, a: 17.5 cm, l_f: 5.0 m, q_k: 2.7 kN/m², n_Gk: 300 kN/m, n_Qk: 80
    kN/m, l_f2: 5 m, short_term_load: true}
