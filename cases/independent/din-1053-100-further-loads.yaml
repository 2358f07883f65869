format: 1
title: Loads and limits that DIN 1053-100 must not overlook
norms: [DIN 1053-100:2007-09]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {height: 11 m, h_tot: 8 m}
shared:
  walls: {position: interior, end_support: yes, top_storey: no, held_sides: 2, slab: concrete, t: 17.5 cm, a: 17.5 cm,
    l: 4 m, h: 2.63 m, l_f: 5.2 m, q_k: 2.7 kN/m², imposed_category: A, unit: KS L, strength_class: 12, mortar: NM IIa}
walls:
  - {id: cellar, n_Gk: 140 kN/m, n_Qk: 45 kN/m, h_e: 2.5 m}
  - {id: beam, n_Gk: 140 kN/m, n_Qk: 45 kN/m, bearings: [{id: B, N_Edc: 900 kN}]}
  - {id: chased, n_Gk: 140 kN/m, n_Qk: 45 kN/m, chases: [{id: S, chase_depth: 100 mm}]}
  - {id: bearing_on, n_Gk: 140 kN/m, n_Qk: 45 kN/m, t: 30 cm, a: 13.5 cm}
  - {id: bearing_under, n_Gk: 140 kN/m, n_Qk: 45 kN/m, t: 30 cm, a: 13.4 cm}
  - {id: overlap_on, n_Gk: 140 kN/m, n_Qk: 45 kN/m, l_ol: 100 mm, h_u: 250 mm}
  - {id: overlap_under, n_Gk: 140 kN/m, n_Qk: 45 kN/m, l_ol: 99 mm, h_u: 250 mm}
  - {id: whole_wall, N_Gk: 500 kN, N_Qk: 100 kN}
expected:
  cellar: {no_earth_pressure: out_of_scope, no_concentrated_load: pass, no_chase: pass}
  beam: {no_earth_pressure: pass, no_concentrated_load: out_of_scope}
  chased: {no_chase: out_of_scope}
  bearing_on: {simplified_bearing_depth: pass}
  bearing_under: {simplified_bearing_depth: fail}
  overlap_on: {regular_overlap: pass}
  overlap_under: {regular_overlap: fail}
  whole_wall: {vertical_resistance: 0.58566}
examples:
  - {given: {f_vk0: 0.22 N/mm², head_joints: unfilled}, expected: {f_vk0_joints: 0.1100 N/mm²}}
  - {given: {f_vk0: 0.22 N/mm², head_joints: filled}, expected: {f_vk0_joints: 0.2200 N/mm²}}
  - {given: {f_vk0: 0.11 N/mm²}, expected: {f_vk0_joints: 0.1100 N/mm²}}
  - {given: {mortar: DM}, expected: {f_vk0: 0.2200 N/mm², f_vk0_joints: 0.1100 N/mm²}}
