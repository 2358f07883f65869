# Joists give no restraint in plane, and as a cantilever the wall overturns: e = 66.3 / 75 m.
format: 1
building: {height: 7 m}
walls:
  - id: W
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    t: 17.5 cm
    a: 17.5 cm
    l: 1.5 m
    h: 2.6 m
    held_sides: 2
    slab: timber
    head_restrained: yes
    end_support: no
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    N_Gk: 75 kN
    N_Qk: 20 kN
    V_Wk: 17 kN
    shear_model: restrained
    psi_v: 0.5
