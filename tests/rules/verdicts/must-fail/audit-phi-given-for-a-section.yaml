# The given Φ_m is far too high, and no check reads it where it stands.
format: 1
building:
  height: 9 m
given:
  W1/middle:
    phi_m: 0,80
verify: [vertical-general]
walls:
  - id: W1
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 36,5 cm
    a: 24,5 cm
    l: 3,00 m
    h: 2,60 m
    l_f: 5,00 m
    q_k: 2,7 kN/m²
    unit: PP
    strength_class: 2
    mortar: DM
    w_k: 0,8 kN/m²
    g_wall: 1,9 kN/m²
    n_G_head: 50 kN/m
    n_Q_head: 15 kN/m
    g_k: 6,5 kN/m²
    t_slab: 20 cm
    E_slab: 31000 N/mm²
submitted:
  W1:
    compression_across: ok
