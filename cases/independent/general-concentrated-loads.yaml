format: 1
title: Enhancement under concentrated loads
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {t: 0.24 m, l: 4 m, f_k: 5 N/mm², l_b: 0.2 m, t_b: 0.15 m, a_1: 1 m, h_c: 2.5 m, e_b: 0 m,
      perforation: solid}
examples:
  - given: {}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4500, beta_edge: 1.5000, beta_bearing: 1.4500, N_Rdc: 123.25 kN}
  - given: {a_1: 0.6 m}
    expected: {l_efm: 1.5217 m, beta_solid: 1.3700, beta_edge: 1.3000, beta_bearing: 1.3000, N_Rdc: 110.50 kN}
  - given: {a_1: 0.61 m}
    expected: {l_efm: 1.5317 m, beta_solid: 1.3720, beta_edge: 1.3050, beta_bearing: 1.3720, N_Rdc: 116.62 kN}
  - given: {a_1: 1.8 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.5000, beta_edge: 1.5000, beta_bearing: 1.5000, N_Rdc: 127.50 kN}
  - given: {a_1: 0 m}
    expected: {l_efm: 0.92169 m, beta_solid: 1.2500, beta_edge: 1.0000, beta_bearing: 1.0000, N_Rdc: 85.000 kN}
  - given: {perforation: perforated, a_1: 0.8 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4100, beta_edge: 1.4000, beta_bearing: 1.4000, N_Rdc: 119.00 kN}
  - given: {perforation: perforated, a_1: 1.8 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.5000, beta_edge: 1.5000, beta_bearing: 1.5000, N_Rdc: 127.50 kN}
  - given: {perforation: perforated, e_b: 0.04 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4500, beta_edge: 1.5000, beta_bearing: 1.4500, N_Rdc: 123.25 kN}
  - given: {perforation: perforated, e_b: 0.041 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4500, beta_edge: 1.0000, beta_bearing: 1.0000, N_Rdc: 85.000 kN}
  - given: {perforation: perforated, l_b: 0.48 m, t_b: 0.24 m}
    expected: {l_efm: 1.9234 m, beta_solid: 1.3725, beta_edge: 1.2083, beta_bearing: 1.2083, N_Rdc: 394.40 kN}
  - given: {perforation: perforated, l_b: 0.49 m, t_b: 0.24 m}
    expected: {l_efm: 1.9334 m, beta_solid: 1.3678, beta_edge: 1.0000, beta_bearing: 1.0000, N_Rdc: 333.20 kN}
  - given: {overlap_ratio: 0.39}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4500, beta_edge: 1.5000, beta_bearing: 1.0000, N_Rdc: 85.000 kN}
  - given: {l: 0.4 m, a_1: 0.1 m, t_b: 0.24 m}
    expected: {l_efm: 0.40000 m, beta_solid: 1.0171, beta_edge: 1.0500, beta_bearing: 1.0171, N_Rdc: 136.66 kN}
  - given: {l: 1 m, a_1: 0.3 m, l_b: 0.4 m, t_b: 0.24 m}
    expected: {l_efm: 1.0000 m, beta_solid: 1.0982, beta_edge: 1.0750, beta_bearing: 1.0750, N_Rdc: 292.40 kN}
  - given: {e_b: 0.06 m, t_b: 0.12 m}
    expected: {l_efm: 1.6434 m, beta_solid: 1.4500, beta_edge: 1.0000, beta_bearing: 1.4500, N_Rdc: 98.600 kN}
  - given: {e_b: 0.061 m, t_b: 0.1 m}
    expected: {N_Rdc: out_of_scope}
  - given: {a_1: 1.91 m}
    expected: {N_Rdc: out_of_scope}
  - given: {t_b: 0.25 m}
    expected: {N_Rdc: out_of_scope}
  - given: {e_b: 0.05 m}
    expected: {N_Rdc: out_of_scope}
  - given: {a_1: 1.9 m}
    expected: {beta_bearing: 1.5000}
