format: 1
title: Design forces beside characteristic loads
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m}
types:
  # At head, middle and foot G is 90, 95 and 100, and 1.35 G + 1.5 Q is 151.5, 158.25 and 165.
  loaded: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, g_wall: 4 kN/m²}
  listed: {actions: [{id: G, category: permanent, n_head: 60 kN/m, e_head: 2 cm}, {id: Q, category: A, n_head: 20 kN/m, e_head: 1 cm}]}
walls:
  - {id: above, type: loaded, n_Ed: 200 kN/m}
  - {id: below, type: loaded, N_Ed: 160 kN}
  - {id: at_head, type: loaded}
  - {id: small_head, type: loaded}
  - {id: two_sections, type: loaded}
  - {id: accident, type: loaded, situation: accidental, N_Ed: 500 kN}
  - {id: quake, type: loaded, situation: seismic, n_Ed: 70 kN/m}
  - {id: half_stated, type: loaded, situation: accidental, V_Ed: 30 kN}
  - {id: other_half, type: loaded, situation: accidental, M_Ed: 30 kNm}
  - {id: at_foot, type: loaded, situation: accidental}
  - {id: at_top, type: loaded}
  - {id: end_moment, type: listed}
  - {id: end_moments, type: listed}
  - {id: least, type: loaded, n_Gk_min: 80 kN/m}
  - {id: least_exact, type: loaded, n_Gk_min: 95.5 kN/m}
  - {id: least_unweighed, n_Gk: 100 kN/m, n_Qk: 20 kN/m, n_Gk_min: 80 kN/m}
  - {id: least_unweighed_exact, n_Gk: 100 kN/m, n_Qk: 20 kN/m, n_Gk_min: 100.5 kN/m}
  - {id: least_cellar, type: loaded, n_Gk_min: 80 kN/m, h_e: 2 m}
given:
  at_head/head: {n_Ed: 171.5 kN/m}
  small_head/head: {n_Ed: 100 kN/m}
  two_sections/head: {n_Ed: 161.5 kN/m}
  two_sections/middle: {n_Ed: 188.25 kN/m}
  at_foot/foot: {V_Ed: 30 kN, M_Ed: 80 kNm}
  at_top/head: {V_Ed: 30 kN, M_Ed: 80 kNm}
  end_moment/head: {m_Ed: 5 kNm/m}
  end_moments/head: {m_Ed: 5 kNm/m}
  end_moments/foot: {m_Ed: -1 kNm/m}
expected:
  # The greater of both with G unfavourable, the lesser with G favourable. N = 2 n.
  above/foot/persistent:G+Q*: {n_modelled: 200.00 kN/m, N_modelled: 400.00 kN, beside_own_loads: yes, axial_force_holds: no}
  above/foot/persistent:G_inf: {n_modelled: 100.00 kN/m, N_modelled: 200.00 kN}
  below/foot/persistent:G+Q*: {n_modelled: 165.00 kN/m, N_modelled: 330.00 kN}
  below/foot/persistent:G_inf: {n_modelled: 80.00 kN/m, N_modelled: 160.00 kN}
  # In service the loads alone act: 100 + 20.
  above/foot/characteristic:G+Q*: {n_modelled: 120.00 kN/m, N_modelled: 240.00 kN, beside_own_loads: no}
  above: {situation_holds: no}
  # 171.5 − 151.5 = 20 more arrive at the foot: 165 + 20; with 30 more at mid-height, 165 + 30.
  at_head/foot/persistent:G+Q*: {n_modelled: 185.00 kN/m, N_modelled: 370.00 kN}
  at_head/foot/persistent:G_inf: {n_modelled: 100.000 kN/m}
  at_head/foot: {n_design: open}
  small_head/foot/persistent:G+Q*: {n_modelled: 165.000 kN/m}
  two_sections/foot/persistent:G+Q*: {n_modelled: 195.00 kN/m}
  # The forces of an accident or an earthquake hold there alone: 500/2, and 70 · 2.
  accident/foot/accidental:G+A_d: {n_Ed: 250.00 kN/m, V_Ed: 0.000 kN, M_Ed: 0.000 kNm}
  accident/foot/persistent:G+Q*: {n_Ed: 165.00 kN/m}
  quake/foot/seismic:G+A_Ed: {N_Ed: 140.00 kN}
  half_stated/A_d: {M_k: open}
  other_half/A_d: {V_k: open}
  at_foot/accidental:G+A_d: {V_Ed: 30.00 kN, M_Ed: 80.00 kNm, foot_shear_holds: yes, foot_moment_holds: yes}
  at_foot/persistent:G: {foot_shear_holds: no, foot_moment_holds: no}
  at_top/persistent:G: {foot_shear_holds: no, foot_moment_holds: no}
  # The loads give 1.35 · 60 · 0.02 + 1.5 · 20 · 0.01 = 1.92 at the head, so the line is straight: 5/2, (5 − 1)/2.
  end_moment/middle/persistent:G+Q*: {m_section: 2.5000 kNm/m, m_combined: 0.9600 kNm/m}
  end_moments/middle/persistent:G+Q*: {m_section: 2.0000 kNm/m}
  # 95 − 80 = 15 may be absent: 100 − 15, and in service 120 − 15. Without the weight, 100 − 80.
  least/foot/persistent:G_inf: {n_modelled: 85.00 kN/m, N_modelled: 170.00 kN}
  least/foot/characteristic:G+Q*: {n_modelled: 105.00 kN/m}
  least/foot/persistent:G+Q*: {n_modelled: 165.00 kN/m, n_shortfall: 0.000 kN/m}
  least_exact/foot/persistent:G_inf: {n_modelled: 100.000 kN/m}
  least_unweighed/foot/persistent:G_inf: {n_modelled: 80.00 kN/m}
  least_unweighed_exact/foot/persistent:G_inf: {n_modelled: 100.000 kN/m}
  least_cellar/foot/persistent:G_inf: {n_modelled: 100.00 kN/m}
