format: 1
title: The greatest height among the storeys that count
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {cellar_counts: yes, attic_counts: yes, h_cellar: 2.4 m, h_attic: 3.4 m}
storeys: [{id: EG, h_storey: 3.0 m}, {id: OG, h_storey: 2.7 m}]
expected:
  building: {h_storey_max: 3.400 m}
