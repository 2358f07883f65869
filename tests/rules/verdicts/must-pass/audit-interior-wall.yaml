# The submitted values were worked out independently from the formulas of the simplified method.
format: 1
building: {height: 8.4 m, n_storeys: 3}
walls:
  - id: W1
    position: interior
    unit: KS L
    strength_class: 12
    mortar: NM IIa
    t: 17.5 cm
    a: 17.5 cm
    l: 4.5 m
    h: 2.6 m
    held_sides: 2
    slab: concrete
    end_support: no
    top_storey: no
    l_f: 4.6 m
    l_f2: 4.2 m
    q_k: 2.7 kN/m²
    imposed_category: A
    g_wall: 2.9 kN/m²
    n_Gk: 130 kN/m
    n_Qk: 40 kN/m
submitted:
  W1:
    f_k: 5.0 N/mm²
    f_d: 2.83 N/mm²
    h_ef: 1.95 m
    phi_2: 0.713
    n_Ed: 235.5 kN/m
    n_Rd: 353.7 kN/m
    vertical_resistance: 0.67
