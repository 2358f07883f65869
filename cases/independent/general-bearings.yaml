format: 1
title: Beams on a wall
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [concentrated-load]
source: {independent: tests/reference reproduces all values.}
shared:
  walls: {t: 0.24 m, a: 0.24 m, l: 4 m, h_ef: 2.5 m, f_k: 5 N/mm², phi_inf: 1, lambda_c: 15, perforation: solid,
      n_Ed: 200 kN/m, m_Ed: 2 kNm/m}
walls:
  - {id: beam, bearings: [{id: B, N_Edc: 90 kN, e_b: 0.04 m, l_b: 0.2 m, t_b: 0.15 m, a_1: 1 m, h_c: 2.5 m}]}
  - {id: heavy, bearings: [{id: B, N_Edc: 600 kN, e_b: 0 m, l_b: 0.2 m, t_b: 0.15 m, a_1: 1 m, h_c: 2.5 m}]}
  - {id: least, bearings: [{id: B, N_Edc: 20 kN, e_b: 0 m, l_b: 0.09 m, t_b: 0.15 m, a_1: 1 m, h_c: 2.5 m}]}
  - {id: short, bearings: [{id: B, N_Edc: 20 kN, e_b: 0 m, l_b: 0.089 m, t_b: 0.15 m, a_1: 1 m, h_c: 2.5 m}]}
  - {id: narrow, bearings: [{id: B, N_Edc: 20 kN, e_b: 0 m, t_b: 0.089 m, l_b: 0.2 m, a_1: 1 m, h_c: 2.5 m}]}
expected:
  beam/B: {bearing_pressure: 0.73022, bearing_size: pass, spread_load: 0.57887}
  heavy/B: {bearing_pressure: 4.8682, bearing_size: pass, spread_load: 1.1197}
  least/B: {bearing_pressure: 0.36060, bearing_size: pass, spread_load: 0.42211}
  short/B: {bearing_pressure: 0.36466, bearing_size: fail, spread_load: 0.42213}
  narrow/B: {bearing_pressure: 0.27349, bearing_size: fail, spread_load: 0.42038}
