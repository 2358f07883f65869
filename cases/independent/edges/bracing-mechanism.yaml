format: 1
title: Bracing walls on two axes alone cannot take a twist
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
walls:
  - {id: X1, orientation: x, x: 2 m, y: 3 m}
  - {id: X2, orientation: x, x: 8 m, y: 3 m}
  - {id: Y1, orientation: y, x: 5 m, y: 1 m}
  - {id: Y2, orientation: y, x: 5 m, y: 6 m}
given:
  x: {V_wind_total: 0.005 kN}
  y: {V_wind_total: 0 kN}
expected:
  building: {no_mechanism: fail, wind_acts: fail}
