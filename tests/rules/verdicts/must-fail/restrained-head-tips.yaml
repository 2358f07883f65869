# The head carries 38 − 21.9 = 16.1 kN, and ψ = 0.5 puts 22.7 kNm on it: e = 1.41 m > l/2.
format: 1
building: {height: 7 m}
walls:
  - id: W
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 24 cm
    a: 24 cm
    l: 1.5 m
    h: 2.75 m
    held_sides: 2
    slab: concrete
    end_support: no
    l_f: 2 m
    q_k: 1 kN/m²
    g_wall: 5.3 kN/m²
    N_Gk: 38 kN
    N_Qk: 3 kN
    V_Wk: 11 kN
    shear_model: restrained
    psi_v: 0.5
