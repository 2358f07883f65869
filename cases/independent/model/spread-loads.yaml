format: 1
title: Several concentrated loads on one wall
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
shared:
  # f_d = 0.85 · 6/1.5 = 3.4 N/mm², so t · f_d = 816 kN/m.
  walls: {t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, a: 24 cm, unit: KS, f_k: 6 N/mm², held_sides: 2}
  # A load spreads 1.73205/2/tan 60° = 0.5 m to each side at mid-height, and 1 m at the foot.
  bearings: {h_c: 1.73205 m, l_b: 20 cm, t_b: 12 cm, e_b: 0 cm}
walls:
  - id: three
    bearings:
      - {id: B1, N_Edc: 60 kN, a_1: 0.2 m}
      - {id: B2, N_Edc: 40 kN, a_1: 0.8 m}
      - {id: B3, N_Edc: 30 kN, a_1: 0.1 m, l_b: 30 cm, bearing_end: second}
  - id: sharing
    bearings:
      - {id: B1, N_Edc: 60 kN, a_1: 0.2 m, e_b: 6 cm, beta_bearing: 1}
      - {id: B2, N_Edc: 30 kN, a_1: 0.35 m, l_b: 30 cm, e_b: 5.95 cm, bearing_face: second}
  - id: end_to_end
    n_Ed: 100 kN/m
    m_Ed: 0 kNm/m
    bearings: [{id: B1, N_Edc: 60 kN, a_1: 0.2 m, e_b: 6 cm}, {id: B2, N_Edc: 30 kN, a_1: 0.2 m, e_b: 6 cm, bearing_face: second}, {id: B3, N_Edc: 9 kN, a_1: 1 m}]
  - {id: idle, bearings: [{id: B1, N_Edc: 0 kN, a_1: 0.2 m}, {id: B2, N_Edc: 0.006 kN, a_1: 0.9 m, bearing_end: second}]}
  - {id: one, n_Ed: 100 kN/m, m_Ed: 3 kNm/m, bearings: [{id: B, N_Edc: 60 kN, a_1: 1 m, bearing_end: second}]}
  - {id: free, held_sides: 1, n_Ed: 100 kN/m, m_Ed: 3 kNm/m, bearings: [{id: B, N_Edc: 60 kN, a_1: 1 m}]}
  - {id: stacked, bearings: [{id: B1, N_Edc: 60 kN, a_1: 0.2 m, e_b: 6 cm}, {id: B2, N_Edc: 30 kN, a_1: 0.2 m, e_b: 6 cm}, {id: B3, N_Edc: 9 kN, a_1: 0.2 m, e_b: 3 cm}]}
expected:
  # At mid-height the loads cover 0 to 0.9, 0.3 to 1.5 and 2.1 to 3 m.
  # Beside B1: 40 · 0.6/1.2/0.9 = 22.222, and with 60/0.9 that is 88.889. A_ef = 60/88.889 · 0.24
  three/B1: {n_spread: 88.889 kN/m, A_ef: 0.16200 m², N_beside: 0.000 kN}
  three/B3: {bearing_start: 2.600 m}
  three/middle/B2: {spread_start: 0.3000 m, spread_end: 1.5000 m, n_beside: 33.333 kN/m}  # 60 · 0.6/0.9/1.2
  three/middle: {n_bearings: 88.889 kN/m}
  # At the foot: 0 to 1.4, 0 to 2 and 1.6 to 3 m. Beside B2: (60 + 30 · 0.4/1.4)/2. Under B1: 60/1.4 + 40/2.
  three/foot/B2: {n_beside: 34.286 kN/m}
  three/foot/B3: {spread_start: 1.6000 m, spread_end: 3.0000 m}
  three/foot: {n_bearings: 62.857 kN/m}
  # They share 5 cm: 30 · 5/30 and 60 · 5/20. (60 + 5)/(0.2 · 0.12 · 3400)
  sharing/B1: {N_beside: 5.000 kN, shared_bearing_pressure: 0.79657}
  sharing/B2: {N_beside: 15.000 kN}
  # Two beams on opposite faces share no area.
  end_to_end/B1: {N_beside: 0.000 kN}
  # e_m = 0.06/2 + 2.4/450 = 0.035333; Φ_m = 1.14 · (1 − 2 e_m/0.24) − 0.024 · 10 = 0.56433; times 816
  end_to_end/middle: {n_Rd_bearings: 460.50 kN/m, n_Rd_across: 460.50 kN/m}
  # Without a load, the area is 0.2 · 0.12; a small one spreads over 1.2 · 0.24.
  idle/B1: {A_ef: 0.02400 m²}
  idle/B2: {A_ef: 0.28800 m²}
  # e_m = 3/100 + 2.4/450, as above: (100 + 60/1.2)/460.50
  one/middle: {compression_with_bearings: 0.32574}
  one/B: {bearing_start: 1.000 m}
  # n = 100 + 60/2.2 = 127.27; Φ = 1 − 2 · 3/127.27/0.24 = 0.80357; 127.27/(0.80357 · 816)
  one/foot: {compression_with_bearings: 0.19410}
  one/head: {compression_with_bearings: not_applicable}
  # A free-standing wall buckles at its foot.
  free/foot: {n_Rd_bearings: 460.50 kN/m}
  # On the same face all three share the area: 30 + 9.
  stacked/B1: {N_beside: 39.000 kN}
  end_to_end/B2: {N_beside: 0.000 kN}
