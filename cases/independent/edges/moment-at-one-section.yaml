format: 1
title: A moment at the head alone says nothing of the other sections
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
walls:
  - {id: W1, held_sides: 1, n_Gk: 20 kN/m, n_Qk: 0 kN/m}
given:
  W1/head: {m_Ed: 1 kNm/m}
expected:
  W1: {has_general_inputs: yes, node_moments_computed: no, cantilever_moment_given: fail}
