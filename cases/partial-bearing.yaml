# A wall that the 2019 edition treats more strictly, since the slab bears on only two thirds of it:
#   lotrecht diff cases/partial-bearing.yaml --sweep
#     --from "DIN EN 1996-3/NA:2012-01" --to "DIN EN 1996-3/NA:2019-12"
format: 1
title: Außenwand mit teilaufliegender Decke

building:
  height: 9,00 m

walls:
  - id: W1
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 30 cm
    l: 4,00 m
    h: 2,50 m
    a: 20 cm
    l_f: 6,00 m
    q_k: 2,30 kN/m²
    f_k: 5,0 N/mm²
    n_Gk: 210 kN/m
    n_Qk: 60 kN/m
    w_k: 0,65 kN/m²
    n_Gk_min: 200 kN/m

source:
  independent: >-
    n_Ed = 1,35 · 210 + 1,5 · 60; Φ_1 = (1,6 − 6/6) · 20/30; n_Rd = Φ_1 · 0,85 · 5,0/1,5 · 300
expected_verdict: fail
expected:
  W1:
    n_Ed: 373,5 kN/m
    phi_1: 0,4000
    n_Rd: 340,0 kN/m
