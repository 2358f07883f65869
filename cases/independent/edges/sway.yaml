format: 1
title: The limit of the sway number by the number of storeys
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {norm: "DIN 1045-1", given: {n_storeys: 3}, expected: {sway_limit: 0.50000}}
  - {norm: "DIN 1045-1", given: {n_storeys: 4}, expected: {sway_limit: 0.60000}}
  - {norm: "DIN 1045-1", given: {n_storeys: 5}, expected: {sway_limit: 0.60000}}
  - {norm: "DIN 1053-100", given: {n_storeys: 3}, expected: {sway_limit: 0.50000}}
  - {norm: "DIN 1053-100", given: {n_storeys: 4}, expected: {sway_limit: 0.60000}}
  - {norm: "DIN 1053-100", given: {n_storeys: 5}, expected: {sway_limit: 0.60000}}
  - {norm: "DIN EN 1996-1-1/NA", given: {n_storeys: 3}, expected: {sway_limit: 0.50000}}
  - {norm: "DIN EN 1996-1-1/NA", given: {n_storeys: 4}, expected: {sway_limit: 0.60000}}
  - {norm: "DIN EN 1996-1-1/NA", given: {n_storeys: 5}, expected: {sway_limit: 0.60000}}
