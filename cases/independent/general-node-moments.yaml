format: 1
title: Node moments, against an envelope of all patterns of imposed load
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [vertical-general]
source: {independent: tests/reference reproduces all values.}
shared:
  walls: {t: 0.24 m, l: 4 m, h: 2.75 m, E: 5500 N/mm², E_slab: 30000 N/mm², t_slab: 0.18 m, l_f: 4.8 m,
      slab: concrete, held_sides: 2, f_k: 5 N/mm², phi_inf: 1, lambda_c: 15, g_k: 6.5 kN/m², q_k: 2.7 kN/m²,
      g_wall: 4 kN/m², n_Gk: 160 kN/m, n_Qk: 45 kN/m, imposed_category: A, top_storey: no, end_support: yes,
      a: 0.24 m}
walls:
  - {id: end}
  - {id: top, top_storey: yes}
  - {id: part, t: 0.365 m}
  - {id: thin, t: 0.115 m, a: 0.115 m, position: interior}
  - {id: centred, centring: yes}
  - {id: two_way, l_f_cross: 6 m}
  - {id: two_way_edge, l_f_cross: 9.6 m}
  - {id: one_way, l_f_cross: 9.7 m}
  - {id: cross_shorter, l_f_cross: 4 m}
  - {id: fixed, slab_fixed: yes}
  - {id: unlike, like_storeys: no, t_above: 0.175 m, t_below: 0.3 m}
  - {id: unlike_up, like_storeys: no, t_above: 0.3 m, t_below: 0.175 m}
  - {id: storage, imposed_category: E}
  - {id: inner, end_support: no, l_f2: 3.6 m}
  - {id: inner_long, end_support: no, l_f2: 6.4 m, slab2_fixed: yes, top_storey: yes}
  - {id: inner_two_way, end_support: no, l_f2: 3.6 m, l_f2_cross: 7.2 m}
  - {id: inner_one_way, end_support: no, l_f2: 3.6 m, l_f2_cross: 7.3 m}
  - {id: inner_short_cross, end_support: no, l_f2: 4.2 m, l_f2_cross: 3 m}
  - {id: timber, slab: timber}
expected:
  end/head/persistent:G+Q*: {m_Ed: 10.831 kNm/m}
  end/middle/persistent:G+Q*: {m_Ed: 0.85507 kNm/m}
  end/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  top/head/persistent:G+Q*: {m_Ed: 13.981 kNm/m}
  top/middle/persistent:G+Q*: {m_Ed: 2.4303 kNm/m}
  top/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  part/head/persistent:G+Q*: {m_Ed: 10.831 kNm/m}
  part/middle/persistent:G+Q*: {m_Ed: 0.85507 kNm/m}
  part/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  thin/head/persistent:G+Q*: {m_Ed: 1.6808 kNm/m}
  thin/middle/persistent:G+Q*: {m_Ed: 0.13270 kNm/m}
  thin/foot/persistent:G+Q*: {m_Ed: -1.6808 kNm/m}
  centred/head/persistent:G+Q*: {m_Ed: 0.00000 kNm/m}
  centred/middle/persistent:G+Q*: {m_Ed: -5.4154 kNm/m}
  centred/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  two_way/head/persistent:G+Q*: {m_Ed: 3.8392 kNm/m}
  two_way/middle/persistent:G+Q*: {m_Ed: 0.30310 kNm/m}
  two_way/foot/persistent:G+Q*: {m_Ed: -3.8392 kNm/m}
  two_way_edge/head/persistent:G+Q*: {m_Ed: 3.8392 kNm/m}
  two_way_edge/middle/persistent:G+Q*: {m_Ed: 0.30310 kNm/m}
  two_way_edge/foot/persistent:G+Q*: {m_Ed: -3.8392 kNm/m}
  one_way/head/persistent:G+Q*: {m_Ed: 10.831 kNm/m}
  one_way/middle/persistent:G+Q*: {m_Ed: 0.85507 kNm/m}
  one_way/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  cross_shorter/head/persistent:G+Q*: {m_Ed: 2.3451 kNm/m}
  cross_shorter/middle/persistent:G+Q*: {m_Ed: 0.18514 kNm/m}
  cross_shorter/foot/persistent:G+Q*: {m_Ed: -2.3451 kNm/m}
  fixed/head/persistent:G+Q*: {m_Ed: 6.1977 kNm/m}
  fixed/middle/persistent:G+Q*: {m_Ed: 0.48929 kNm/m}
  fixed/foot/persistent:G+Q*: {m_Ed: -6.1977 kNm/m}
  unlike/head/persistent:G+Q*: {m_Ed: 12.774 kNm/m}
  unlike/middle/persistent:G+Q*: {m_Ed: 2.7719 kNm/m}
  unlike/foot/persistent:G+Q*: {m_Ed: -8.5858 kNm/m}
  unlike_up/head/persistent:G+Q*: {m_Ed: 8.5858 kNm/m}
  unlike_up/middle/persistent:G+Q*: {m_Ed: -2.7719 kNm/m}
  unlike_up/foot/persistent:G+Q*: {m_Ed: -12.774 kNm/m}
  storage/head/persistent:G+Q*: {m_Ed: 10.831 kNm/m}
  storage/middle/persistent:G+Q*: {m_Ed: 1.7101 kNm/m}
  storage/foot/persistent:G+Q*: {m_Ed: -10.831 kNm/m}
  inner/head/persistent:G+Q*: {m_Ed: 3.2118 kNm/m}
  inner/middle/persistent:G+Q*: {m_Ed: 0.75277 kNm/m}
  inner/foot/persistent:G+Q*: {m_Ed: -3.2118 kNm/m}
  inner_long/head/persistent:G+Q*: {m_Ed: -2.1518 kNm/m}
  inner_long/middle/persistent:G+Q*: {m_Ed: 1.2053 kNm/m}
  inner_long/foot/persistent:G+Q*: {m_Ed: 2.3984 kNm/m}
  inner_two_way/head/persistent:G+Q*: {m_Ed: 3.6945 kNm/m}
  inner_two_way/middle/persistent:G+Q*: {m_Ed: 0.46181 kNm/m}
  inner_two_way/foot/persistent:G+Q*: {m_Ed: -3.6945 kNm/m}
  inner_one_way/head/persistent:G+Q*: {m_Ed: 3.2118 kNm/m}
  inner_one_way/middle/persistent:G+Q*: {m_Ed: 0.75277 kNm/m}
  inner_one_way/foot/persistent:G+Q*: {m_Ed: -3.2118 kNm/m}
  inner_short_cross/head/persistent:G+Q*: {m_Ed: 3.4100 kNm/m}
  inner_short_cross/middle/persistent:G+Q*: {m_Ed: 0.37005 kNm/m}
  inner_short_cross/foot/persistent:G+Q*: {m_Ed: -3.4100 kNm/m}
  timber/head: {compression_across: out_of_scope}
