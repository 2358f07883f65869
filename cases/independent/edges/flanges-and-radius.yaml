format: 1
title: A flange at the very end of a wall, and the polar radius of the wall loads
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {x_s: 4 m, y_s: 3 m}
judgements: {flanges_bonded: yes}
shared:
  walls: {t: 24 cm, N_Qk: 0 kN}
walls:
  - {id: W1, l: 3 m, x: 1 m, y: 2 m, N_Gk: 100 kN, flanges: [{id: F1, t_flange: 0.2 m, b_flange: 1.04 m, flange_offset: 1.6 m}]}
  - id: W2
    l: 3 m
    x: 5 m
    y: 5 m
    N_Gk: 300 kN
    flanges: [{id: F1, t_flange: 0.2 m, flange_offset: 0 m}, {id: F2, t_flange: 0.2 m, flange_offset: -1.605 m}]
expected:
  building: {r2_walls: 7.0000 m²}
  W1: {I_wall: 0.875661 m⁴}
  W2: {flanges_on_wall: fail}
