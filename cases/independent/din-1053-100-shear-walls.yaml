format: 1
title: Wandscheiben nach DIN 1053-100
norms: [DIN 1053-100:2007-09]
source: {independent: tests/reference reproduces all values.}
verify: [shear-wall]
building: {h_tot: 6 m}
shared:
  walls: {t: 24 cm, f_k: 5 N/mm², f_vk0: 0.09 N/mm², f_bz: 0.396 N/mm²}
walls:
  - {id: friction, l: 8 m, N_Ed: 150 kN, M_Ed: 100 kNm, V_Ed: 40 kN}
  - {id: unit_tension, l: 4 m, N_Ed: 600 kN, M_Ed: -700 kNm, V_Ed: -150 kN}
  - {id: wind_uncracked, l: 6 m, N_Ed: 300 kN, M_Ed: 100 kNm, V_Ed: 50 kN, shear_from_wind: yes}
  - {id: wind_cracked, l: 3 m, N_Ed: 200 kN, M_Ed: 200 kNm, V_Ed: 30 kN, shear_from_wind: yes}
  - {id: crushed, l: 2 m, N_Ed: 900 kN, M_Ed: 400 kNm, V_Ed: 10 kN, situation: accidental}
  - {id: earthquake, l: 2 m, N_Ed: 100 kN, M_Ed: 40 kNm, V_Ed: 10 kN, situation: seismic}
  - {id: overturns, l: 2 m, N_Ed: 100 kN, M_Ed: 100 kNm, V_Ed: 10 kN}
  - {id: tension, l: 2 m, N_Ed: -10 kN, M_Ed: 5 kNm, V_Ed: 10 kN}
  - {id: unloaded, l: 2 m, N_Ed: 0 kN, M_Ed: 5 kNm, V_Ed: 10 kN}
expected_verdict: fail
expected:
  friction: {N_Rd: 4533.3 kN, V_Rd: 155.20 kN, compression_in_plane: 0.03309, shear_in_plane: 0.2577}
  unit_tension: {N_Rd: 1133.3 kN, V_Rd: 107.07 kN, compression_in_plane: 0.5294, shear_in_plane: 1.401}
  wind_uncracked: {N_Rd: 3626.7 kN, V_Rd: 187.20 kN, compression_in_plane: 0.08272, shear_in_plane: 0.2671}
  wind_cracked: {N_Rd: 680.00 kN, V_Rd: 58.915 kN, compression_in_plane: 0.2941, shear_in_plane: 0.5092}
  crushed: {N_Rd: 1025.6 kN, V_Rd: 94.489 kN, compression_in_plane: 0.8775, shear_in_plane: 0.1058}
  earthquake: {N_Rd: 1200.0 kN, V_Rd: 54.778 kN, compression_in_plane: 0.08333, shear_in_plane: 0.1826}
  overturns: {compression_in_plane: fail, shear_in_plane: fail}
  tension: {compression_in_plane: fail, shear_in_plane: fail}
  unloaded: {compression_in_plane: fail, shear_in_plane: fail}
examples:
  - given: {method: simplified, l_f: 4 m, t: 24 cm, h: 2.5 m, position: interior, q_k: 2 kN/m², f_vk0: 0.09 N/mm²,
      f_vk_max: 0.192 N/mm², sigma_Dd: 0.2 N/mm², height: 20 m}
    expected: {f_vk: 0.1700 N/mm²}
  - given: {method: simplified, l_f: 4 m, t: 24 cm, h: 2.5 m, position: interior, q_k: 2 kN/m², f_vk0: 0.09 N/mm²,
      f_vk_max: 0.192 N/mm², sigma_Dd: 0.3 N/mm², height: 20 m}
    expected: {f_vk: 0.1920 N/mm²}
  - given: {method: simplified, l_f: 4 m, t: 24 cm, h: 2.5 m, position: interior, q_k: 2 kN/m², f_vk0: 0.09 N/mm²,
      f_vk_max: 0.192 N/mm², sigma_Dd: 0.3 N/mm², height: 20.1 m}
    expected: {f_vk: out_of_scope}
