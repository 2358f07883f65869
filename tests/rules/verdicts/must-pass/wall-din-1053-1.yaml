# An ordinary interior wall to DIN 1053-1: 0.94 N/mm² against a permissible 1.6 N/mm².
format: 1
norms: [DIN 1053-1:1996-11]
building: {height: 11.2 m, n_storeys: 4}
walls:
  - id: W1
    position: interior
    unit: HLz
    strength_class: 12
    mortar: NM IIa
    t: 24 cm
    a: 24 cm
    l: 4.0 m
    h: 2.6 m
    held_sides: 2
    slab: concrete
    end_support: no
    top_storey: no
    l_f: 4.6 m
    l_f2: 4.2 m
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 3.4 kN/m²
    n_Gk: 175 kN/m
    n_Qk: 50 kN/m
