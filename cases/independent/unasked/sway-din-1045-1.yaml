format: 1
title: A building that is too soft in one direction
norms: [DIN 1045-1]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {h_tot: 10 m, n_storeys: 4, N_total: 10000 kN, symmetric: yes}
judgements: {uncracked_in_service: yes}
given:
  x: {EI: 4000 MNm²}
  y: {EI: 2000 MNm²}
expected_verdict: out_of_scope
expected:
  building: {second_order_negligible: no}
  x: {lateral_stiffness: 0.83333}
  y: {lateral_stiffness: 1.1785}
