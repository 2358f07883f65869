# The slab turns the head, whether its span is stated or not.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: exterior, t: 24 cm, l: 2 m, h: 2.5 m, held_sides: 2, unit: KS L, strength_class: 12,
     mortar: NM IIa, slab: concrete, a: 24 cm, end_support: yes, top_storey: yes, q_k: 0 kN/m²,
     imposed_category: A, g_wall: 4 kN/m², actions: [{id: G, category: permanent, n_head: 20 kN/m}, {id: W,
     category: wind, lateral_load: 0.5 kN/m²}]}
