# The simplified method does not read e, and 7 cm of 17.5 leave a fifth of the section.
format: 1
building: {height: 10 m}
walls:
  - id: W1
    position: interior
    unit: KS L-P
    strength_class: 12
    mortar: DM
    t: 17.5 cm
    l: 3.5 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: no
    a: 17.5 cm
    l_f: 4.8 m
    q_k: 2.7 kN/m²
    n_Gk: 160 kN/m
    n_Qk: 50 kN/m
    t_slab: 20 cm
    E_slab: 30000 N/mm²
    l_f2: 4.8 m
    g_k: 6.5 kN/m²
    g_wall: 3 kN/m²
    top_storey: no
    imposed_category: A
    e: 7 cm

