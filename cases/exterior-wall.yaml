# An exterior wall by the general method: from the loads to node moments, buckling and shear.
format: 1
title: Außenwand im Erdgeschoss
norms: [DIN EN 1996-1-1/NA:2019-12]

walls:
  - id: AW1
    position: exterior
    unit: HLz
    strength_class: 8
    mortar: NM IIa
    t: 36,5 cm
    l: 4,25 m
    h: 2,63 m
    held_sides: 2
    top_storey: no

    slab: concrete
    end_support: yes
    a: 24,5 cm                # the slab bears on part of the wall
    l_f: 4,50 m
    t_slab: 18 cm
    E_slab: 30000 N/mm²

    n_Gk: 160 kN/m            # at the foot, with the wall's own weight
    n_Qk: 45 kN/m
    g_wall: 4,0 kN/m²         # weight of the wall with plaster
    g_finishes: 2,00 kN/m²    # on the slab, besides its own weight
    q_k: 2,70 kN/m²
    imposed_category: A
    w_k: 0,80 kN/m²           # wind, taken as pressure and as suction

source: {independent: tests/reference reproduces all values.}
expected_verdict: pass
expected:
  AW1/head: {compression_across: 0.6717}
  AW1/middle: {compression_across: 0.6206}
  AW1/foot: {compression_across: 0.6949}
