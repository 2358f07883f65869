format: 1
title: Wind on three storeys of different heights under a roof
norms: [DIN 4149:2005-04]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {height: 10.4 m, g_walls: 100 kN/m, W_roof: 50 kN}
shared:
  storeys: {G_seismic: 1000 kN, Q_storey: 200 kN, psi_2_floor: 0.3}
storeys: [{id: EG, h_storey: 3.0 m}, {id: OG, h_storey: 2.8 m}, {id: DG, h_storey: 2.6 m}]
expected:
  building:
    facade_moment: 54.080 m²
    facade_moment_top: 10.580 m²
    W_building: 3380.0 kN
    storeys_described: yes
