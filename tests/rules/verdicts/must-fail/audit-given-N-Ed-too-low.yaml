# The given N_Ed lacks its partial factors: 280 kN for 1.35 · 200 + 1.5 · 80 = 390 kN.
format: 1
building:
  height: 9 m
walls:
  - id: W1
    position: interior
    end_support: no
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 24 cm
    a: 24 cm
    l: 0,74 m
    h: 2,60 m
    l_f: 4,80 m
    q_k: 2,7 kN/m²
    unit: KS L-P
    strength_class: 12
    mortar: DM
    N_Gk: 200 kN
    N_Qk: 80 kN
    N_Ed: 280 kN
submitted:
  W1:
    N_Rd: 420 kN
    vertical_resistance: ok
