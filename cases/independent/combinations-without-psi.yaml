format: 1
title: Accompanying actions in full, by eq. (3.2) of Script III
source: {independent: tests/reference reproduces all values.}
site:
  altitude: 300 m
options:
  without_psi_0: yes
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
  W1/persistent:G+N*+S+W: {N_Ed: 375.00 kN, M_Ed: 140.40 kNm, V_Ed: 45.00 kN}
  W1/characteristic:G+N*+W: {N_Ed: 254.00 kN, M_Ed: 58.00 kNm, V_Ed: 18.00 kN}
