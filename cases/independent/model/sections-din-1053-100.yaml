format: 1
title: The simplified method of DIN 1053-100 at head, mid-height and foot
source: {independent: The arithmetic stands in the comments.}
norms: [DIN 1053-100]
verify: [vertical-simplified]
building: {height: 9 m}
shared:
  # t · f_d = 0.24 · 0.85 · 6000/1.5 = 816 kN/m; Φ_2 = 0.85 − 0.0011 · 10² = 0.74; n_Rd = 603.84 kN/m
  walls: {position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, held_sides: 2, f_k: 6 N/mm²,
    slab: concrete, a: 24 cm, l_f: 5.4 m, end_support: no, top_storey: no, q_k: 2 kN/m², imposed_category: A}
types:
  loaded: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, g_wall: 4 kN/m²}
walls:
  - {id: end, type: loaded, end_support: yes, check_sections: yes}
  - {id: inner, type: loaded, check_sections: yes}
  - {id: stated, end_support: yes}
  - {id: even, n_Ed: 200 kN/m}
  - {id: above, type: loaded, N_Ed: 600 kN}
  - {id: below, type: loaded, N_Ed: 450 kN}
given:
  stated/head: {n_Ed: 180 kN/m}
  stated/middle: {n_Ed: 190 kN/m}
  stated/foot: {N_Ed: 600 kN}
expected:
  # n_Ed = 1.35 · (90, 95, 100) + 1.5 · 20. At the ends Φ = 1.6 − 5.4/6 = 0.7.
  end/head: {section_resistance: 0.26523}  # 151.5/571.2
  end/middle: {section_resistance: 0.26207}  # 158.25/603.84
  end/foot: {section_resistance: 0.28887}  # 165/571.2
  inner/head: {section_resistance: 0.25089}  # 151.5/603.84
  stated/head: {section_resistance: 0.31513}  # 180/571.2
  stated/foot: {section_resistance: 0.35014}  # 600/3/571.2
  # 200/603.84. For the whole wall, 200 · 3 and 603.84 · 3.
  even: {vertical_resistance: 0.33121, by_section: no, N_Ed_wall: 600.0 kN, N_Rd_wall: 1811.5 kN}
  # The greater of the stated force and 165 · 3.
  above: {N_Ed_wall: 600.0 kN}
  below: {N_Ed_wall: 495.0 kN}
