format: 1
title: A pier that is shorter than it is thick
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA]
verify: [pier-weak-axis, consistency]
shared:
  walls: {t: 50 cm, a: 50 cm, l: 20 cm, h: 2 m, held_sides: 2, slab: timber, f_k: 6 N/mm², n_Gk: 400 kN/m, n_Qk: 0 kN/m}
walls:
  - {id: plain}
  - {id: beam, bearings: [{id: B, N_Edc: 10 kN}, {id: C, N_Edc: 2 kN}]}
  - {id: slender, h: 5.4 m}
  - {id: too_slender, h: 5.41 m}
  - {id: thin, l: 11.4 cm}
  - {id: small, t: 40 cm, a: 40 cm}
  - {id: held, held_sides: 4, b: 1 m}
  - {id: square, l: 50 cm}
  - {id: service_fits, n_Qk: 100 kN/m, n_Ed: 505 kN/m, situation: characteristic, l: 1 m}
  - {id: service_high, n_Qk: 100 kN/m, n_Ed: 505.1 kN/m, situation: characteristic, l: 1 m}
  - {id: free_held, free_standing: yes, l: 1 m}
  - {id: not_free, free_standing: no, l: 1 m}
  - {id: slab_fits, tall_wall_slab: yes, t_slab: 18 cm, l: 1 m}
  - {id: slab_thin, tall_wall_slab: yes, t_slab: 17.9 cm, l: 1 m}
expected:
  # Φ = 0.85 − 0.0011 · 10² = 0.74, and 0.74 · 3.4 · 500 = 1258 kN/m. 1.35 · 400 = 540, and 540 + 12 / 0.2 = 600.
  plain: {weak_axis_resistance: 0.42925, weak_axis_thickness: pass}
  thin: {weak_axis_thickness: fail}
  beam: {weak_axis_resistance: 0.47695}
  small: {weak_axis_resistance: 0.67071}  # 540 / (0.74 · 0.8 · 3.4 · 400), with 0.8 below 0.1 m²
  held: {h_ef_weak_axis: 2.000 m}  # as with two held edges
  # 5.4 / 0.2 = 27
  slender: {weak_axis_slenderness: pass}
  too_slender: {weak_axis_slenderness: fail}
  square: {is_shorter_than_thick: no}
  # 1.01 · (400 + 100)
  service_fits: {service_force_within_loads: pass}
  service_high: {service_force_within_loads: out_of_scope}
  free_held: {free_standing_has_one_edge: out_of_scope}
  not_free: {free_standing_has_one_edge: pass}
  slab_fits: {tall_wall_slab_thick_enough: pass}
  slab_thin: {tall_wall_slab_thick_enough: out_of_scope}
