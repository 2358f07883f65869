format: 1
title: The wind on the walls exceeds the earthquake, and the bracing resists it
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun. Method: eigenvalues and the stiffness
    matrix of a rigid floor.
norms: [DIN 4149:2005-04, DIN EN 1996-1-1/NA:2019-12]
verify: [seismic-wind-governs]
site: {seismic_zone: 1, ground: C-S, wind_zone: 4, terrain: north_sea_island, altitude: 5 m}
building: {importance: I, L_x: 10 m, L_y: 8 m, height: 5 m, cellar: no, attic: no, s_roof: 0.6 kN/m²}
judgements: {seismic_design_principles: yes, regular_plan: yes, regular_elevation: yes, rigid_floors: yes}
shared:
  walls: {unit: KS P, strength_class: 12, mortar: DM, head_joints: unfilled, t: 24 cm, h: 2.8 m, g_wall: 4 kN/m²,
    imposed_category: A, A_tributary: 20 m²}
storeys:
  - {id: EG, h_storey: 3 m, t_floor: 20 cm, g_floor: 6 kN/m², q_floor: 2 kN/m², psi_2_floor: 0.3}
walls:
  - {id: W1, orientation: x, l: 6 m, x: 5 m, y: 0.12 m}
  - {id: W2, orientation: x, l: 6 m, x: 5 m, y: 7.88 m}
  - {id: W3, orientation: y, l: 5 m, x: 0.12 m, y: 4 m}
  - {id: W4, orientation: y, l: 5 m, x: 9.88 m, y: 4 m}
expected_verdict: pass
expected:
  building: {braced_for_wind: yes}
  x: {F_wind_design: 27.720 kN, wind_exceeds_earthquake: 0.9813}
  y: {F_wind_design: 36.225 kN, wind_exceeds_earthquake: 0.7953}
