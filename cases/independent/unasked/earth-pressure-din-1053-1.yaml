format: 1
title: What the rules of this norm do not cover is out of scope
norms: [DIN 1053-1:1996-11]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
walls:
  - {id: W1, t: 24 cm, h_e: 2 m}
expected_verdict: out_of_scope
expected:
  W1: {no_earth_pressure: out_of_scope}
