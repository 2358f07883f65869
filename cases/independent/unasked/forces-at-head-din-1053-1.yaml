format: 1
title: DIN 1053-1 does not overlook a moment at one section
norms: [DIN 1053-1:1996-11]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, sigma_0: 1.2 N/mm²}
walls:
  - {id: W1}
given:
  W1/head: {m_Ed: 12 kNm/m}
expected_verdict: out_of_scope
expected:
  W1: {only_plain_loads: fail}
