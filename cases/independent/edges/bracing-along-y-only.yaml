format: 1
title: A wall along x that does not brace
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
walls:
  - {id: X1, orientation: x, braces: no}
  - {id: Y1, orientation: y}
expected:
  building: {walls_in_both_directions: fail}
