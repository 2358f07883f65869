# 125 mm from both faces of 240 mm leave nothing.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, held_sides: 2, slab: concrete, end_support: no, l_f: 4.8 m, q_k: 2.7 kN/m², h: 2.7 m,
     unit: KS L-P, strength_class: 12, mortar: DM, t: 24 cm, a: 24 cm, l: 4 m, n_Gk: 150 kN/m, n_Qk: 50 kN/m,
     chases: [{id: C, chase_direction: vertical, formed_in_bond: yes, chase_depth: 125 mm, chase_width: 385 mm,
     opening_distance: 1 m, opposite_chase: yes}]}
