format: 1
title: The storeys above the lowest fill the whole height of the building
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {height: 5.4 m}
storeys: [{id: KG, h_storey: 2.4 m}, {id: EG, h_storey: 2.8 m}, {id: OG, h_storey: 2.6 m}]
walls:
  - {id: W1, skew: 10 °}
expected:
  building: {storeys_within_height: fail, storeys_as_listed: not_applicable, supports_as_modelled: fail}
