format: 1
title: A pier that is shorter than it is thick, to DIN 1053-1
source: {independent: The arithmetic stands in the comments.}
norms: [DIN 1053-1]
verify: [pier-weak-axis]
walls:
  - {id: P, t: 50 cm, a: 50 cm, l: 20 cm, h: 2.5 m, held_sides: 2, slab: timber, sigma_0: 1.28 N/mm², n_Gk: 400 kN/m,
     n_Qk: 0 kN/m}
expected:
  # At 2.5 / 0.2, k_2 = 12.5 / 15. With σ_0 = 1.28 N/mm² that is 1.0667 against 400 / 500 = 0.8 N/mm².
  P: {weak_axis_resistance: 0.75000, weak_axis_thickness: pass}
