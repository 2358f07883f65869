format: 1
title: Wind and tilt in the combinations of a wall
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun. Method: stiffness matrix of a rigid
    floor with three degrees of freedom.
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [bracing]
site: {wind_zone: 2, terrain: inland, altitude: 120 m}
building: {height: 7 m, L_x: 12 m, L_y: 9 m}
judgements: {rigid_floors: yes, two_way_floors: yes}
shared:
  storeys: {t_floor: 20 cm}
  walls:
    h: 2.8 m
    unit: KS_P
    strength_class: 12
    mortar: DM
    head_joints: unfilled
    E: 6650 N/mm²
    imposed_category: A
storeys:
  - {id: EG, h_storey: 3.0 m, g_floor: 6.5 kN/m², q_floor: 2.7 kN/m²}
  - {id: OG, h_storey: 2.8 m, g_floor: 6.0 kN/m², q_floor: 1.0 kN/m²}
walls:
  - {id: W1, orientation: x, l: 3 m, x: 1.5 m, y: 0.1 m, t: 0.175 m, g_wall: 3.4 kN/m², A_tributary: 7.3 m²}
  - {id: W2, orientation: x, l: 2.5 m, x: 9 m, y: 0.1 m, t: 0.175 m, g_wall: 3.4 kN/m², A_tributary: 13.0 m²}
  - {id: W3, orientation: x, l: 4 m, x: 6 m, y: 8.9 m, t: 0.175 m, g_wall: 3.4 kN/m², A_tributary: 16.8 m²}
  - {id: W4, orientation: x, l: 3 m, x: 8.5 m, y: 4.5 m, t: 0.24 m, g_wall: 4.7 kN/m², A_tributary: 20.7 m²}
  - {id: W5, orientation: y, l: 5 m, x: 0.1 m, y: 5.5 m, t: 0.175 m, g_wall: 3.4 kN/m², A_tributary: 16.5 m²}
  - {id: W6, orientation: y, l: 3.5 m, x: 11.9 m, y: 6 m, t: 0.175 m, g_wall: 3.4 kN/m², A_tributary: 11.2 m²}
  - {id: W7, orientation: y, l: 3 m, x: 4.5 m, y: 3.5 m, t: 0.24 m, g_wall: 4.7 kN/m², A_tributary: 22.5 m²}
expected_verdict: pass
expected:
  building: {tilt: 0.0041523}
  W3: {N_G_wall: 283.44 kN, N_Q_wall: 62.160 kN, compression_in_plane: pass, shear_in_plane: pass}
  W3/persistent:G_inf+W*: {N_Ed: 283.44 kN, M_Ed: 118.14 kNm, V_Ed: 26.595 kN}
  W3/persistent:G+Q*+W: {N_Ed: 475.88 kN, M_Ed: 84.430 kNm, V_Ed: 19.208 kN}
  W3/persistent:G+Q*: {N_Ed: 475.88 kN, M_Ed: 21.417 kNm, V_Ed: 5.0627 kN}
