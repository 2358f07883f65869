format: 1
title: Values that the case must give, and models that do not hold
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {norm: "DIN EN 1996-1-1/NA", given: {wind_on_building: no}, expected: {braced_for_wind: open}}
  - {norm: "DIN 1053-100", given: {wind_on_building: no}, expected: {braced_for_wind: open}}
  - {norm: "DIN 4149", given: {period_method: modal, E_s_dyn: 100 MN/m²}, expected: {T_1: out_of_scope}}
