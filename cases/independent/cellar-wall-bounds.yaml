format: 1
title: The two bounds on the load of a cellar wall
source: {independent: tests/reference reproduces all values.}
shared:
  examples:
    t: 300 mm
    h: 2.5 m
    h_e: 2.2 m
    b_c: 4 m
    gamma_e: 19 kN/m³
    f_k: 4 N/mm²
    q_k_ground: 5 kN/m²
    cellar_wall_held: yes
    ordinary_backfill: yes
examples:
  - {given: {b_c: 2 m}, expected: {n_min_cellar: 19.158 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 2.49 m}, expected: {n_min_cellar: 19.158 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 2.5 m}, expected: {n_min_cellar: 19.158 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 2.51 m}, expected: {n_min_cellar: 19.197 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 4 m}, expected: {n_min_cellar: 27.369 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 4.99 m}, expected: {n_min_cellar: 38.164 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 5 m}, expected: {n_min_cellar: 38.317 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {b_c: 5.01 m}, expected: {n_min_cellar: 38.317 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {overlap_ratio: 0.399}, expected: {n_min_cellar: 38.317 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {overlap_ratio: 0.2}, expected: {n_min_cellar: 38.317 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {t: 240 mm}, expected: {n_min_cellar: 34.211 kN/m, n_max_cellar: 181.33 kN/m}}
  - {given: {h: 2.6 m}, expected: {n_min_cellar: 27.265 kN/m, n_max_cellar: 226.67 kN/m}}
  - {given: {h_e: 2.875 m}, expected: {n_min_cellar: 46.740 kN/m, n_max_cellar: 226.67 kN/m}}
  # Beyond the limits
  - {given: {t: 239 mm}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {h: 2.61 m}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {h_e: 2.88 m}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {q_k_ground: 5.01 kN/m²}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {overlap_ratio: 0.199}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {cellar_wall_held: no}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
  - {given: {ordinary_backfill: no}, expected: {n_min_cellar: out_of_scope, n_max_cellar: out_of_scope}}
