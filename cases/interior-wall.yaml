# An interior wall under a continuous slab, verified by the simplified method.
#   lotrecht check cases/interior-wall.yaml
#   lotrecht check cases/interior-wall.yaml --set t=11,5cm --set a=11,5cm
format: 1
title: Tragende Innenwand im Erdgeschoss
norms: [DIN EN 1996-3/NA:2019-12]

building:
  height: 12,40 m

walls:
  - id: IW1
    position: interior
    unit: KS L-P
    strength_class: 12
    mortar: DM
    t: 24 cm
    l: 3,49 m
    h: 2,75 m           # clear height
    held_sides: 2       # head and foot
    slab: concrete
    end_support: no     # the slab runs on over the wall
    a: 24 cm            # bearing depth
    l_f: 4,80 m         # the longer of the two spans
    q_k: 2,70 kN/m²     # with the partition allowance
    n_Gk: 215 kN/m      # at the foot, with the wall's own weight
    n_Qk: 62 kN/m

# What `lotrecht test` holds this example to; a case of your own needs none of it.
source: {independent: tests/reference reproduces all values.}
expected_verdict: pass
expected:
  IW1:
    n_Ed: 383,25 kN/m
    n_Rd: 558,27 kN/m
