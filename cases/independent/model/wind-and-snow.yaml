format: 1
title: Wind and snow that the simplified methods leave out
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA]
shared:
  examples: {t: 24 cm, a: 24 cm, l: 2 m}
examples:
  # The least load for 2.2 kN/m² is 3 · 1.5 · 2.2 · 3²/(16 · (0.24 − 0.01)) = 24.212.
  - {given: {position: exterior, height: 20 m, h: 3 m, n_Gk_min: 24.22 kN/m}, expected: {wind_accounted_for: pass}}
  - {given: {position: exterior, height: 20 m, h: 3 m, n_Gk_min: 24.20 kN/m}, expected: {wind_stated_or_harmless: open}}
  - {given: {position: exterior, height: 20 m, h: 3.01 m, n_Gk_min: 90 kN/m}, expected: {wind_stated_or_harmless: open}}
  # Above 20 m, or at an unknown height, twice that: 48.424.
  - {given: {position: exterior, height: 20.1 m, h: 3 m, n_Gk_min: 48.42 kN/m}, expected: {wind_stated_or_harmless: open}}
  - {given: {position: exterior, h: 3 m, n_Gk_min: 48.43 kN/m}, expected: {wind_stated_or_harmless: pass}}
  - {given: {position: interior, h: 3.5 m}, expected: {wind_stated_or_harmless: pass}}
  # 1.1 · 4/2 = 2.2
  - {given: {w_k: 1.1 kN/m², b_wind: 4 m}, expected: {infill_ordinary_wind: pass}}
  - {given: {w_k: 1.11 kN/m², b_wind: 4 m}, expected: {infill_ordinary_wind: fail}}
  - {given: {w_k: 2.21 kN/m²}, expected: {infill_ordinary_wind: fail}}
  # 1.6 · 4/2 · 2²/8 = 1.6 = 2/3 · 0.24 · 10
  - {norm: DIN 1053-1, given: {w_k: 1.6 kN/m², b_wind: 4 m, h: 2 m, n_Gk_min: 10 kN/m}, expected: {stands_in_wind: pass}}
  - {norm: DIN 1053-1, given: {w_k: 3.21 kN/m², h: 2 m, n_Gk_min: 10 kN/m}, expected: {stands_in_wind: out_of_scope}}
  - {norm: DIN 1053-1, given: {w_k: 1.61 kN/m², b_wind: 4 m, h: 2 m, n_Gk_min: 10 kN/m}, expected: {stands_in_wind: out_of_scope}}
  # With γ_Q: 1.5 · 1.6 = 2.4 = 2/3 · 0.24 · 15
  - {norm: DIN 1053-100, given: {w_k: 1.6 kN/m², b_wind: 4 m, h: 2 m, n_Gk_min: 15 kN/m}, expected: {stands_in_wind: pass}}
  - {norm: DIN 1053-100, given: {w_k: 1.61 kN/m², b_wind: 4 m, h: 2 m, n_Gk_min: 15 kN/m}, expected: {stands_in_wind: out_of_scope}}
  # Twice the greatest ordinary wind: 2.2 · 4/2 = 4.4
  - {given: {w_k: 2.2 kN/m², b_wind: 4 m}, expected: {ordinary_wind: pass}}
  - {given: {w_k: 2.21 kN/m², b_wind: 4 m}, expected: {ordinary_wind: out_of_scope}}
  - {given: {w_k: 2.2 kN/m²}, expected: {infill_ordinary_wind: pass}}
  # At mid-height: 100 − 4 · 2.5/2; without the weight 100 − 30 · 0.24 · 2.5/2, and never below nothing.
  - {norm: DIN 1053-100, given: {h: 2.5 m, n_Gk: 100 kN/m, g_wall: 4 kN/m²}, expected: {n_Gk_min: 95.00 kN/m}}
  - {given: {position: interior, h: 2.5 m, n_Gk: 100 kN/m}, expected: {n_Gk_min: 91.000 kN/m}}
  - {given: {h: 2.5 m, n_Gk: 5 kN/m}, expected: {n_least: 0.000 kN/m}}
  # 60 + 22 + 2.3 · 40 = 174 = 1.35 · 60 + 1.5 · 62
  - {given: {north_german_plain: yes, n_Gk: 60 kN/m, n_Qk: 22 kN/m, n_Sk: 40 kN/m}, expected: {snow_accounted_for: pass}}
  - {given: {north_german_plain: yes, n_Gk: 60 kN/m, n_Qk: 22 kN/m, n_Sk: 40.1 kN/m}, expected: {snow_accounted_for: out_of_scope}}
  - {given: {north_german_plain: no, n_Gk: 60 kN/m, n_Qk: 22 kN/m, n_Sk: 40.1 kN/m}, expected: {accidental_snow_covered: pass}}
  # An interior wall under wind: 3 · 1.5 · 0.92 · 3²/(16 · 0.23) = 10.125
  - {given: {position: interior, w_k: 0.92 kN/m², h: 3 m, n_Gk_min: 10.125 kN/m}, expected: {stands_in_wind: pass}}
  - {given: {position: interior, w_k: 0.92 kN/m², h: 3 m, n_Gk_min: 10.12 kN/m}, expected: {stands_in_wind: out_of_scope}}
  # An end support in the weather must know the weight below mid-height: 100 − 6.
  - {given: {position: exterior, end_support: yes, h: 2.5 m, n_Gk: 100 kN/m}, expected: {n_Gk_min: open}}
  - {given: {position: exterior, end_support: yes, h: 2.5 m, n_Gk: 100 kN/m, weight_below: 6 kN/m}, expected: {n_Gk_min: 94.00 kN/m}}
