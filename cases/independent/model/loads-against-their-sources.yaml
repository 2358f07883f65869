format: 1
title: Stated loads that the rest of the case bounds from below
source: {independent: The arithmetic stands in the comments.}
verify: [consistency]
site: {wind_zone: 2, terrain: inland}
building: {height: 9 m}
shared:
  walls: {t: 24 cm, a: 24 cm, l: 2 m, h: 2.5 m, position: exterior, end_support: yes, l_f: 4 m, slab_tributary: 2 m}
walls:
  # 5 · 2/2 = 5 ≤ 1.01 · n_Qk
  - {id: slab_in, q_k: 5 kN/m², n_Qk: 4.96 kN/m}
  - {id: slab_out, q_k: 5 kN/m², n_Qk: 4.94 kN/m}
  # Category C3 has 5 kN/m².
  - {id: use_in, use: C3, q_k: 4.96 kN/m²}
  - {id: use_out, use: C3, q_k: 4.94 kN/m²}
  # Zone 2 inland up to 10 m: q_p = 0.65, and 0.325/1.01 = 0.3218.
  - {id: wind_in, w_k: 0.322 kN/m²}
  - {id: wind_out, w_k: 0.321 kN/m²}
expected:
  slab_in: {slab_use_within_total: pass}
  slab_out: {slab_use_within_total: out_of_scope}
  use_in: {imposed_load_fits_use: pass}
  use_out: {imposed_load_fits_use: out_of_scope}
  wind_in: {wind_fits_site: pass}
  wind_out: {wind_fits_site: out_of_scope}
