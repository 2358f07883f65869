format: 1
title: Shear walls under all combinations
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [shear-wall, serviceability-in-plane]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  walls: {t: 0.24 m, h: 2.75 m, f_k: 6 N/mm², f_vk0: 0.22 N/mm², f_bt_cal: 0.48 N/mm², imposed_category: A}
walls:
  - {id: windy, N_Gk: 180 kN, N_Qk: 60 kN, V_Wk: 22 kN, M_Wk: 120 kNm, l: 3 m}
  - {id: cracked, N_Gk: 500 kN, N_Qk: 100 kN, V_Wk: 70 kN, M_Wk: 440 kNm, l: 3 m}
  - {id: no_bond, N_Gk: 500 kN, N_Qk: 100 kN, V_Wk: 70 kN, M_Wk: 440 kNm, l: 3 m, f_vk0: 0 N/mm²}
  - {id: overturns, N_Gk: 40 kN, N_Qk: 0 kN, V_Wk: 70 kN, M_Wk: 220 kNm, l: 3 m}
  - {id: sheared, N_Ed: 100 kN, M_Ed: 50 kNm, V_Ed: -90 kN, l: 3 m}
  - {id: unloaded, N_Gk: 100 kN, N_Qk: 0 kN, l: 3 m}
  - {id: calm, N_Ed: 100 kN, M_Ed: 50 kNm, V_Ed: 0 kN, l: 3 m}
expected:
  windy: {compression_in_plane: 0.22059, shear_in_plane: 0.33422, gaping_in_plane: 0.13333,
      edge_strain_in_plane: 0.20000}
  cracked: {compression_in_plane: 1.7021, shear_in_plane: 1.4040, gaping_in_plane: 0.17600,
      edge_strain_in_plane: 2.2883}
  no_bond: {edge_strain_in_plane: not_applicable}
  overturns: {compression_in_plane: fail, shear_in_plane: fail, gaping_in_plane: fail}
  sheared: {shear_in_plane: 1.1326}
  unloaded: {loaded_in_plane: no}
  calm: {shear_in_plane: not_applicable}
