# Accidental snow would govern, and the case does not rule it out.
format: 1
norms: [DIN EN 1996-3/NA:2019-12]
building: {height: 6.0 m}
site: {altitude: 50.0 m}
walls:
  - id: W1
    position: interior
    t: 0.24 m
    a: 0.24 m
    l: 3.0 m
    h: 2.6 m
    held_sides: 2
    unit: KS
    strength_class: 12
    mortar: NM IIa
    slab: concrete
    end_support: yes
    top_storey: no
    l_f: 4.0 m
    q_k: 2.7 kN/m²
    n_Gk: 30.0 kN/m
    n_Qk: 5.0 kN/m
    n_Sk: 25.0 kN/m
