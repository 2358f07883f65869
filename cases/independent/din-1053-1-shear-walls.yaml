format: 1
title: Wandscheiben nach DIN 1053-1
norms: [DIN 1053-1:1996-11]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
verify: [shear-wall]
building: {height: 6 m}
shared:
  walls: {position: interior, t: 24 cm, h: 2.5 m, h_ef: 2.25 m, l_f: 4 m, q_k: 2 kN/m², end_support: no,
    sigma_0: 1.6 N/mm², sigma_0HS: 0.045 N/mm², tau_max: 0.144 N/mm²}
walls:
  - {id: closed, l: 8 m, N_Ed: 300 kN, M_Ed: 200 kNm, V_Ed: 40 kN, situation: characteristic}
  - {id: capped, l: 4 m, N_Ed: 500 kN, M_Ed: -600 kNm, V_Ed: -90 kN, situation: characteristic}
  - {id: wide_open, l: 2 m, N_Ed: 100 kN, M_Ed: 70 kNm, V_Ed: 5 kN, situation: characteristic}
  - {id: earthquake, l: 2 m, N_Ed: 100 kN, M_Ed: 70 kNm, V_Ed: 5 kN, situation: seismic}
  - {id: overturns, l: 2 m, N_Ed: 100 kN, M_Ed: 100 kNm, V_Ed: 5 kN, situation: characteristic}
  - {id: unloaded, l: 2 m, N_Ed: 0 kN, M_Ed: 5 kNm, V_Ed: 5 kN, situation: characteristic}
  - {id: factored, l: 2 m, N_Ed: 100 kN, M_Ed: 10 kNm, V_Ed: 5 kN, situation: persistent}
  - {id: from_loads, l: 3 m, N_Gk: 200 kN, N_Qk: 80 kN, imposed_category: A, M_Wk: 90 kNm, V_Wk: 20 kN}
expected:
  closed: {compression_in_plane: 0.1465, shear_in_plane: 0.2732, gaping_in_plane: 0.2500}
  capped: {compression_in_plane: 1.085, shear_in_plane: 1.356, gaping_in_plane: 0.9000}
  wide_open: {compression_in_plane: 0.5787, shear_in_plane: 0.2524, gaping_in_plane: 1.050}
  earthquake: {compression_in_plane: 0.3858, shear_in_plane: 0.1682, gaping_in_plane: not_applicable}
  overturns: {compression_in_plane: fail, shear_in_plane: fail}
  unloaded: {compression_in_plane: fail, shear_in_plane: fail}
  factored: {compression_in_plane: open, shear_in_plane: open}
  from_loads: {compression_in_plane: 0.3993, shear_in_plane: 0.4144}
