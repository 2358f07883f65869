format: 1
title: Cracked nodes, and loads given for the whole wall
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # A node gapes beyond its middle once e > t/3: here above 8 kNm/m
  - given: {section: head, node_moments_computed: yes, t_node: 240 mm, n_Ed: 100 kN/m, m_Ed: 8 kNm/m}
    expected: {node_gapes: no}
  - given: {section: head, node_moments_computed: yes, t_node: 240 mm, n_Ed: 100 kN/m, m_Ed: -8.04 kNm/m}
    expected: {node_gapes: yes}
  - given: {section: head, node_moments_computed: yes, t_node: 240 mm, n_Ed: 0 kN/m, m_Ed: 1 kNm/m}
    expected: {node_gapes: no}
  # With e = 100 mm the remaining 40 mm carry just 100 kN/m; beyond that the engineer is asked
  - given: {node_gapes: yes, t_node: 240 mm, f_d: 2.5 N/mm², n_Ed: 100 kN/m, m_Ed: -10 kNm/m}
    expected: {node_moment_cut: no}
  - given: {node_gapes: yes, t_node: 240 mm, f_d: 2.5 N/mm², n_Ed: 100 kN/m, m_Ed: -10.02 kNm/m}
    expected: {node_moment_cut: open}
  # Totals for the wall count only if no load per metre is given
  - {given: {N_Gk: 300 kN}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 300 kN, N_Qk: 100 kN, n_Gk: 10 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 300 kN, N_Qk: 100 kN, n_Qk: 10 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 300 kN, N_Qk: 100 kN, n_Sk: 10 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 300 kN, N_Qk: 100 kN, n_G_head: 10 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 300 kN, N_Qk: 100 kN, n_Q_head: 10 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {overlap_ratio: 0.199}, expected: {overlap_permitted: fail}}
  - {given: {overlap_ratio: 0.2}, expected: {overlap_permitted: pass}}
