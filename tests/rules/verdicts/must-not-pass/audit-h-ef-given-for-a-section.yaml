# The wall fails with this h_ef, which no check reads where it stands.
format: 1
building:
  height: 9 m
given:
  W1/middle:
    h_ef: 4,00 m
verify: [vertical-general]
walls:
  - id: W1
    position: interior
    end_support: no
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 17,5 cm
    a: 17,5 cm
    l: 3,00 m
    h: 2,60 m
    l_f: 4,80 m
    q_k: 2,7 kN/m²
    unit: KS L-P
    strength_class: 12
    mortar: DM
    n_Gk: 150 kN/m
    n_Qk: 50 kN/m
    g_wall: 3 kN/m²
    l_f2: 4,80 m
    t_slab: 18 cm
    E_slab: 31000 N/mm²
submitted:
  W1:
    compression_across: ok
