format: 1
title: Each wall with actions of its own must list the earthquake
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
site: {seismic_zone: 1}
walls:
  - {id: W1, V_seismic: 0 kN}
  - {id: W2, actions: [{id: G, category: permanent}]}
given:
  W2/x: {V_seismic: 0.005 kN}
  W2/y: {V_seismic: 0 kN}
expected:
  building: {earthquake_among_actions: fail}
