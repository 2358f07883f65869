# A clay exterior wall with the slab on two thirds of it, with wind, within all limits of the simplified method.
format: 1
building: {height: 11.2 m, n_storeys: 4}
walls:
  - id: W1
    position: exterior
    unit: HLz
    strength_class: 8
    mortar: NM IIa
    t: 36.5 cm
    a: 24.5 cm
    l: 3.5 m
    h: 2.6 m
    held_sides: 2
    slab: concrete
    end_support: yes
    top_storey: no
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 3.8 kN/m²
    n_Gk: 105 kN/m
    n_Qk: 25 kN/m
    w_k: 0.9 kN/m²
