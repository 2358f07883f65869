format: 1
title: A slender pier with a moment along the wall, to DIN EN 1996-1-1/NA
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [pier-with-moments]
walls:
  - {id: P, t: 50 cm, l: 20 cm, h: 2.25 m, held_sides: 2, f_k: 6 N/mm², lambda_c: 15, N_Ed: 100 kN, M_Ed: 1.5 kNm,
     V_Ed: 0 kN}
expected:
  # e = 1.5 / 100 + 2.25 / 450 = 2 cm. Φ = 1.14 · 0.8 − 0.024 · 11.25 = 0.642, and 0.642 · 340 kN.
  P: {pier_buckling_with_moments: 0.45813}
