format: 1
title: A wall with a load at its head takes none from the storeys
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
storeys: [{id: EG}]
walls:
  - {id: W1, x: 1 m, n_G_head: 50 kN/m}
  - {id: W2}
given:
  x: {w_building: 1 kN/m²}
expected:
  building: {wind_on_building: yes}
  W1: {loaded_by_storeys: no}
  W2: {loaded_by_storeys: no, has_wind_in_plane: no, tilt_acts: no}
