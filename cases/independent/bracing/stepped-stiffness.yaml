format: 1
title: Stiffness falls from storey to storey
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun. Method: top deflection by numerical
    integration of the unit load method.
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [sway]
building: {N_total: 6 MN, symmetric: yes, k_T: 400000 MNm⁴, polar_load: 150 MNm²}
storeys:
  - {id: EG, h_storey: 3.5 m, EI_storey: 9000 MNm²}
  - {id: OG, h_storey: 3.0 m, EI_storey: 6000 MNm²}
  - {id: DG, h_storey: 2.5 m, EI_storey: 2000 MNm²}
expected_verdict: pass
expected:
  x: {EI: 8275.1 MNm², sway_number: 0.24234}
