# Nothing says that a ring beam or a diaphragm holds the wall's head.
format: 1
title: Außenwand aus Kalksandstein im Erdgeschoss
verify: [vertical]

building:
  height: 11,30 m

walls:
  - id: W1
    position: exterior
    t: 24 cm
    l: 4,00 m
    h: 2,60 m
    held_sides: 2
    unit: KS L
    strength_class: 12
    mortar: NM IIa
    g_wall: 4,5 kN/m²

    slab: timber
    l_f: 4,80 m
    a: 24 cm
    end_support: yes
    top_storey: no
    g_k: 6,0 kN/m²
    q_k: 2,7 kN/m²
    imposed_category: A

    n_G_head: 120 kN/m
    n_Q_head: 30 kN/m
    w_k: 0,8 kN/m²
