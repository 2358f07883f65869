format: 1
title: A pier that is shorter than it is thick, to DIN 1053-100
source: {independent: The arithmetic stands in the comments.}
norms: [DIN 1053-100]
verify: [pier-weak-axis]
walls:
  - {id: P, t: 50 cm, a: 50 cm, l: 20 cm, h: 2 m, held_sides: 2, slab: timber, f_k: 6 N/mm², n_Gk: 400 kN/m,
     n_Qk: 0 kN/m}
expected:
  # Φ = 0.85 − 0.0011 · 10² = 0.74, and 0.74 · 500 · 3.4 = 1258 kN/m against 1.35 · 400 = 540.
  P: {weak_axis_resistance: 0.42925, weak_axis_thickness: pass}
