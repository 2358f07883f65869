# An end support may bear on too little of the wall.
format: 1
norms: [DIN 1053-1]
building: {height: 6.0 m}
walls:
  - id: W1
    position: interior
    t: 0.24 m
    l: 3.0 m
    h: 2.6 m
    held_sides: 2
    unit: KS
    strength_class: 12
    mortar: NM IIa
    slab: timber
    end_support: yes
    top_storey: no
    l_f: 4.0 m
    q_k: 2.7 kN/m²
    n_Gk: 40.0 kN/m
    n_Qk: 5.0 kN/m
    head_restrained: yes
