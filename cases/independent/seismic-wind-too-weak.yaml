format: 1
title: A low house whose earthquake exceeds its wind in y
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
verify: [seismic-wind-governs]
site: {seismic_zone: 1, ground: C-S}
building: {importance: II, L_x: 10 m, L_y: 8 m, cellar: no, attic: no, s_roof: 0.6 kN/m², braced_for_wind: yes}
judgements:
  seismic_design_principles: yes
  regular_plan: yes
  regular_elevation: yes
shared:
  storeys: {g_floor: 6 kN/m², q_floor: 2 kN/m², psi_2_floor: 0.3, storey_use: independent}
  walls: {t: 24 cm, h_ef: 2.6 m, g_wall: 4 kN/m², E: 6555 N/mm²}
storeys:
  - {id: S1, h_storey: 3.0 m}
walls:
  - {id: W1, orientation: x, l: 6 m, x: 5 m, y: 0.12 m}
  - {id: W2, orientation: x, l: 6 m, x: 5 m, y: 7.88 m}
  - {id: W3, orientation: y, l: 5 m, x: 0.12 m, y: 4 m}
  - {id: W4, orientation: y, l: 5 m, x: 9.88 m, y: 4 m}
given:
  x: {V_wind_total: 30 kN}
  y: {V_wind_total: 24 kN}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: out_of_scope
expected:
  x: {F_b_elastic: 34.096 kN, wind_exceeds_earthquake: 0.7577}
  y: {F_b_elastic: 36.121 kN, wind_exceeds_earthquake: 1.003}
