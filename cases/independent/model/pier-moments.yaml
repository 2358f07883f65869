format: 1
title: Slender piers with moments
source: {independent: The arithmetic stands in the comments.}
shared:
  examples: {t: 50 cm, l: 20 cm, h: 2.25 m, held_sides: 2, f_k: 6 N/mm², lambda_c: 15, N_Ed: 100 kN}
examples:
  # e = (3.75 − 2 · 2.25 / 2) / 100 + 2.25 / 450 = 2 cm. Φ = 1.14 · 0.8 − 0.024 · 11.25 = 0.642, and 0.642 · 340 kN.
  - given: {M_Ed: -3.75 kNm, V_Ed: -2 kN}
    expected: {is_bent_slender_pier: yes, e_along: 2.0000 cm, pier_buckling_with_moments: 0.45813}
  - {given: {M_Ed: 1 kNm, V_Ed: 2 kN}, expected: {e_along: 0.50000 cm}}
  # 1 − 2 · (25 / 500) / 0.5
  - {given: {m_Ed: 25 kNm/m}, expected: {is_bent_slender_pier: yes, phi_across_pier: 0.80000, e_along: 0.50000 cm}}
  - {given: {held_sides: 1}, expected: {h_ef_along: 4.500 m, is_bent_slender_pier: no}}
  - {given: {M_Ed: 1 kNm, t: 24 cm, l: 45 cm}, expected: {is_bent_slender_pier: no}}
  - {given: {M_Ed: 1 kNm, t: 24 cm, l: 44.9 cm}, expected: {is_bent_slender_pier: yes}}
  - {norm: DIN 1053-1, given: {M_Ed: 1 kNm}, expected: {no_bent_slender_pier: fail}}
  - {norm: DIN 1053-1, given: {t: 20 cm, h: 1 m}, expected: {no_bent_slender_pier: pass}}
  - {norm: DIN 1053-1, given: {t: 20 cm, h: 1.001 m}, expected: {no_bent_slender_pier: fail}}
  - {norm: DIN 1053-1, given: {t: 21 cm, h: 1 m}, expected: {no_bent_slender_pier: fail}}
  # With e = 0.05 · l, Φ = 1.14 · 0.9 − 0.024 · 11.25 = 0.756, and 0.756 · 0.8 · 340 kN.
  - {given: {m_Ed: 25 kNm/m}, expected: {pier_buckling_with_moments: 0.48631}}
  # 0.0001 / 0.005 m + 0.5 cm
  - {given: {N_Ed: 0.005 kN, M_Ed: 0.0001 kNm, V_Ed: 0 kN}, expected: {e_along: 2.5000 cm}}
  - {given: {N_Ed: 0 kN, M_Ed: 1 kNm, V_Ed: 0 kN}, expected: {e_along: 0.50000 cm}}
