# Half the moment given at the head acts at mid-height: e_mk = 19.9 mm, phi_m = 0.422, n_Rd = 158 kN/m < n_Ed =
# 178.7 kN/m.
format: 1
title: A moment given at the head does not reach mid-height
verify: [vertical-general]
walls:
  - {id: W, position: interior, t: 15 cm, a: 15 cm, h: 2.6 m, l: 4 m, f_d: 2.5 N/mm², unit: HLz, mortar: NM IIa, held_sides: 2,
     slab: timber, end_support: yes, l_f: 4 m, g_k: 0 kN/m², q_k: 0 kN/m², g_wall: 1.8 kN/m², n_G_head: 130 kN/m, n_Q_head: 0 kN/m}
given:
  W/head: {m_Ed: 4.3875 kNm/m}
