# At the head, 1.125 · 0.4 · 18 / 1.5 = 5.4 kN of friction stand against 27 kN.
format: 1
building: {height: 4 m}
walls:
  - id: W
    position: interior
    unit: Mz
    strength_class: 12
    mortar: NM II
    f_vk0: 0 N/mm²
    t: 24 cm
    a: 24 cm
    l: 6 m
    h: 3 m
    held_sides: 2
    slab: timber
    head_restrained: yes
    end_support: no
    l_f: 4 m
    q_k: 0 kN/m²
    g_wall: 5.3 kN/m²
    slab_included: yes
    actions:
      - {id: G, category: permanent, n_head: 3 kN/m}
      - {id: Gw, category: wall_weight}
      - {id: W, category: wind, H_head: 18 kN}
