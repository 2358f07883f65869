format: 1
title: Combinations of listed actions, with LK W1 to W7 of Script III
source: {independent: tests/reference reproduces all values.}
site:
  altitude: 300 m
walls:
  - id: W1
    l: 3 m
    h: 2.5 m
    actions:
      - {id: G, category: permanent, N_k: 200 kN, M_k: 4 kNm, V_k: 0 kN}
      - {id: N, category: A, N_k: 60 kN}
      - {id: S, category: snow, N_k: 20 kN}
      - {id: W, category: wind, exclusive_group: wind, N_k: -10 kN, M_k: 90 kNm, V_k: 30 kN}
      - {id: W2, category: wind, exclusive_group: wind, M_k: -60 kNm, V_k: -20 kN}
      - {id: A, category: accidental, H_head: 40 kN}
      - {id: E, category: seismic, M_k: 120 kNm, V_k: 50 kN}
expected:
  # LK W1 to W7, by eq. (3.1) and (3.3)
  W1/persistent:G_inf+W*: {N_Ed: 185.00 kN, M_Ed: 139.00 kNm, V_Ed: 45.00 kN}
  W1/persistent:G+S*+N+W: {N_Ed: 354.00 kN, M_Ed: 86.40 kNm, V_Ed: 27.00 kN}
  W1/persistent:G+W*+N+S: {N_Ed: 333.00 kN, M_Ed: 140.40 kNm, V_Ed: 45.00 kN}
  W1/persistent:G+N*+S+W: {N_Ed: 366.00 kN, M_Ed: 86.40 kNm, V_Ed: 27.00 kN}
  W1/persistent:G+N*+S: {N_Ed: 375.00 kN, M_Ed: 5.40 kNm, V_Ed: 0.00 kN}
  W1/persistent:G+S*+N: {N_Ed: 363.00 kN, M_Ed: 5.40 kNm, V_Ed: 0.00 kN}
  W1/accidental:G+A: {N_Ed: 200.00 kN, M_Ed: 104.00 kNm, V_Ed: 40.00 kN}
  # The others
  W1/persistent:G: {N_Ed: 270.00 kN, M_Ed: 5.40 kNm, V_Ed: 0.00 kN}
  W1/persistent:G_inf: {N_Ed: 200.00 kN, M_Ed: 4.00 kNm, V_Ed: 0.00 kN}
  W1/persistent:G_inf+W2*: {N_Ed: 200.00 kN, M_Ed: -86.00 kNm, V_Ed: -30.00 kN}
  W1/accidental:G+A+W*+N: {N_Ed: 216.00 kN, M_Ed: 122.00 kNm, V_Ed: 46.00 kN}
  W1/seismic:G+E+N: {N_Ed: 218.00 kN, M_Ed: 124.00 kNm, V_Ed: 50.00 kN}
  W1/seismic:G+E: {N_Ed: 200.00 kN, M_Ed: 124.00 kNm, V_Ed: 50.00 kN}
  W1/characteristic:G+W*+N+S: {N_Ed: 242.00 kN, M_Ed: 94.00 kNm, V_Ed: 30.00 kN}
  W1/characteristic:G: {N_Ed: 200.00 kN, M_Ed: 4.00 kNm, V_Ed: 0.00 kN}
  W1/frequent:G+W*+N: {N_Ed: 216.00 kN, M_Ed: 22.00 kNm, V_Ed: 6.00 kN}
  W1/frequent:G: {N_Ed: 200.00 kN, M_Ed: 4.00 kNm, V_Ed: 0.00 kN}
  W1/quasi_permanent:G+N: {N_Ed: 218.00 kN, M_Ed: 4.00 kNm, V_Ed: 0.00 kN}
