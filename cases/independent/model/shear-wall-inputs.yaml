format: 1
title: What a shear wall's forces must fit, and what it may assume
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [shear-wall, consistency]
shared:
  walls: {t: 30 cm, l: 2 m, h: 2.5 m, unit: KS, strength_class: 12, mortar: NM IIa, head_joints: filled,
    longitudinal_joint: no}
walls:
  # The least force is at most 1.01 · (40 + 30 · 0.30 · 2.5/2) · 2 = 103.525 kN.
  - {id: least, n_Gk_min: 40 kN/m, N_Ed: 103.5 kN, M_Ed: 25 kNm, V_Ed: 10 kN}
  - {id: greatest, n_Gk_min: 40 kN/m, N_Ed: 103.6 kN, M_Ed: 25 kNm, V_Ed: 10 kN}
  # With V_Rd = 40 kN on the whole thickness: 10/(40 · 20/30) = 0.375.
  - {id: on_bearing, a: 20 cm, whole_thickness_in_plane: no, N_Ed: 100 kN, M_Ed: 25 kNm, V_Ed: 10 kN, V_Rd: 40 kN}
  - {id: on_whole, a: 20 cm, N_Ed: 100 kN, M_Ed: 25 kNm, V_Ed: 10 kN}
  - {id: reduced, f_k: 4.8 N/mm², longitudinal_joint: yes}
  - {id: unreduced, f_k: 6.0 N/mm², longitudinal_joint: yes, joint_allowed_for: no}
  - {id: no_shear, actions: [{id: G, category: permanent, n_head: 50 kN/m}, {id: W, category: wind, M_k: 9 kNm}]}
  # The levers are 2/2 − 0.1 = 0.9 m and −0.9 m. Only the heavier beam counts: 30 · 0.9 = 27 kNm.
  - id: two_beams
    N_Ed: 100 kN
    M_Ed: 25 kNm
    V_Ed: 10 kN
    bearings:
      - {id: A, N_Edc: 20 kN, a_1: 0 m, l_b: 20 cm, t_b: 30 cm, e_b: 0 cm, h_c: 2.5 m}
      - {id: B, N_Edc: 30 kN, a_1: 0 m, l_b: 20 cm, t_b: 30 cm, e_b: 0 cm, h_c: 2.5 m, bearing_end: second}
expected:
  least: {least_force_in_plane: pass}
  greatest: {least_force_in_plane: out_of_scope}
  on_bearing: {shear_on_bearing_depth: 0.3750}
  on_whole: {shear_on_bearing_depth: not_applicable}
  reduced: {strength_allows_for_joint: pass, stated_strength_fits_bond: pass}
  unreduced: {stated_strength_fits_bond: out_of_scope}
  no_shear/W: {V_k: open}
  # (25 + 27)/130 = 0.4
  two_beams: {N_bearings: 30.00 kN, M_bearings: 27.00 kNm, e_w_bearings: 0.4000 m}
