format: 1
title: Partial bearing, mortar group I and stated forces under DIN 1053
source: {independent: The arithmetic stands in the comments.}
shared:
  # DIN 1053-1: k = 1 at a slenderness of 10, so σ_0 is permitted. The later norms:
  # t · f_d = 0.24 · 0.85 · 6000/1.5 = 816 kN/m; Φ_2 = 0.85 − 0.0011 · 10² = 0.74; n_Rd = 603.84 kN/m
  examples: {height: 9 m, position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, held_sides: 2, f_k: 6 N/mm²,
    slab: concrete, a: 24 cm, l_f: 5.4 m, end_support: no, top_storey: no, q_k: 2 kN/m², imposed_category: A,
    sigma_0: 1.6 N/mm², method: simplified}
examples:
  # 2/3 · 240 − 5 = 155 mm
  - {norm: DIN 1053-1, given: {a: 155 mm}, expected: {bearing_within_kern: pass}}
  - {norm: DIN 1053-1, given: {a: 154.98 mm}, expected: {bearing_within_kern: fail}}
  # Mortar group I: from 240 mm, up to two storeys, and not against earth.
  - {norm: DIN 1053-1, given: {mortar: NM I, n_storeys: 2}, expected: {mortar_permitted: pass}}
  - {norm: DIN 1053-1, given: {mortar: NM I, n_storeys: 3}, expected: {mortar_permitted: out_of_scope}}
  - {norm: DIN 1053-1, given: {mortar: NM I, n_storeys: 2, t: 239 mm}, expected: {lime_mortar_limits: fail}}
  - {norm: DIN 1053-1, given: {mortar: NM I, n_storeys: 2, h_e: 2 m}, expected: {lime_mortar_limits: fail}}
  - {norm: DIN 1053-1, given: {z_panel: 5 m}, expected: {no_infill_panel: fail}}
  # 2/3 · 240 − 5 = 155 mm
  - {norm: DIN 1053-100, given: {a: 155 mm}, expected: {bearing_within_kern: pass}}
  - {norm: DIN 1053-100, given: {a: 154.98 mm}, expected: {bearing_within_kern: fail}}
  # Mortar group I: from 240 mm, up to two storeys, and not against earth.
  - {norm: DIN 1053-100, given: {mortar: NM I, n_storeys: 2}, expected: {mortar_permitted: pass}}
  - {norm: DIN 1053-100, given: {mortar: NM I, n_storeys: 3}, expected: {mortar_permitted: out_of_scope}}
  - {norm: DIN 1053-100, given: {mortar: NM I, n_storeys: 2, t: 239 mm}, expected: {lime_mortar_limits: fail}}
  - {norm: DIN 1053-100, given: {mortar: NM I, n_storeys: 2, h_e: 2 m}, expected: {lime_mortar_limits: fail}}
  - {norm: DIN 1053-100, given: {z_panel: 5 m}, expected: {no_infill_panel: fail}}
  # The bearing alone carries 1600 · 0.18 = 288, or 603.84 · 18/24 = 452.88.
  - {norm: DIN 1053-1, given: {a: 18 cm, n_Gk: 288 kN/m, n_Qk: 0 kN/m}, expected: {partial_bearing: pass}}
  - {norm: DIN 1053-1, given: {a: 18 cm, n_Gk: 289 kN/m, n_Qk: 0 kN/m}, expected: {partial_bearing: out_of_scope}}
  - {norm: DIN 1053-100, given: {a: 18 cm, n_Ed: 452.88 kN/m}, expected: {partial_bearing: pass}}
  - {norm: DIN 1053-100, given: {a: 18 cm, n_Ed: 453 kN/m}, expected: {partial_bearing: out_of_scope}}
  # Stated service loads: 480/3/0.24, and beside loads the greater, 180/0.24, or 289 against the 288 above.
  - {norm: DIN 1053-1, given: {situation: characteristic, N_Ed: 480 kN}, expected: {sigma_service: 0.66667 N/mm²}}
  - {norm: DIN 1053-1, given: {situation: characteristic, n_Ed: 160 kN/m, n_Gk: 150 kN/m, n_Qk: 30 kN/m}, expected: {sigma_service: 0.75000 N/mm²}}
  - {norm: DIN 1053-1, given: {situation: characteristic, a: 18 cm, n_Ed: 289 kN/m, n_Gk: 150 kN/m, n_Qk: 30 kN/m}, expected: {partial_bearing: out_of_scope}}
  # The accurate method with a force for the whole wall: 480/3
  - {norm: DIN 1053-100, given: {method: accurate, section: foot, N_Ed: 480 kN}, expected: {n_Ed: 160.00 kN/m}}
