format: 1
title: Plattenschub nach DIN 1053-100
norms: [DIN 1053-100:2007-09]
source: {independent: tests/reference reproduces all values.}
verify: [shear-out-of-plane]
shared:
  walls: {t: 24 cm, l: 3 m, end_support: no, f_vk0: 0.09 N/mm², n_Ed: 50 kN/m}
walls:
  - {id: closed, m_Ed: 0.5 kNm/m, v_Ed: 5 kN/m, a: 24 cm}
  - {id: gaping, m_Ed: 4 kNm/m, v_Ed: -20 kN/m, a: 24 cm}
  - {id: part_bearing, m_Ed: 0 kNm/m, v_Ed: 5 kN/m, a: 18 cm}
expected:
  closed/foot: {v_Rd: 22.933 kN/m, shear_across: 0.2180}
  gaping/foot: {v_Rd: 18.133 kN/m, shear_across: 1.103}
  part_bearing/foot: {v_Rd: 20.533 kN/m, shear_across: 0.2435}
