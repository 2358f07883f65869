format: 1
title: Windscheiben nach DIN 1053-100 aus ihren Lasten
norms: [DIN 1053-100:2007-09]
source: {independent: tests/reference reproduces all values.}
verify: [shear-wall, serviceability-in-plane]
building: {h_tot: 6 m}
shared:
  walls: {t: 24 cm, l: 3 m, f_k: 5 N/mm², f_vk0: 0.09 N/mm², f_bz: 0.396 N/mm², N_Gk: 200 kN, N_Qk: 0 kN, V_Wk: 20 kN}
walls:
  - {id: closed, M_Wk: 100 kNm}
  - {id: gaping, M_Wk: 160 kNm}
  - {id: wide_open, M_Wk: 205 kNm}
expected:
  closed: {shear_in_plane: 0.3938, gaping_in_plane: 0.5000, edge_strain_in_plane: not_applicable}
  gaping: {shear_in_plane: 0.7200, gaping_in_plane: 0.8000, edge_strain_in_plane: 0.6803}
  wide_open: {shear_in_plane: fail, gaping_in_plane: 1.025, edge_strain_in_plane: 2.585}
