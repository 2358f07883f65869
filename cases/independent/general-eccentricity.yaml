format: 1
title: Eccentricities and reduction factors across the wall
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {f_k: 5 N/mm², phi_inf: 1.5, lambda_c: 12}
examples:
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m}
    expected: {e_i: 0.030000 m, phi_i: 0.75000, n_Rd: 510.00 kN/m}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 200 kN/m, m_Ed: -1 kNm/m}
    expected: {e_i: 0.012000 m, phi_i: 0.90000, n_Rd: 612.00 kN/m}
  - given: {section: head, t: 0.365 m, a: 0.24 m, l: 4 m, n_Ed: 150 kN/m, m_Ed: 4 kNm/m}
    expected: {e_i: 0.089167 m, phi_i: 0.51142, n_Rd: 528.89 kN/m}
  - given: {section: head, t: 0.365 m, a: 0.24 m, l: 4 m, n_Ed: 150 kN/m, m_Ed: 0 kNm/m}
    expected: {e_i: 0.074500 m, phi_i: 0.59178, n_Rd: 612.00 kN/m}
  - given: {section: head, t: 0.24 m, a: 0.3 m, l: 0.3 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m}
    expected: {e_i: 0.030000 m, phi_i: 0.75000, n_Rd: 467.16 kN/m}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 10 kN/m, m_Ed: 1.19 kNm/m}
    expected: {e_i: 0.11900 m, phi_i: 0.0083333, n_Rd: 5.6667 kN/m}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 0.5 kN/m, m_Ed: 0.01 kNm/m}
    expected: {e_i: 0.020000 m, phi_i: 0.83333, n_Rd: 566.67 kN/m}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 0 kN/m, m_Ed: 0 kNm/m}
    expected: {e_i: 0.012000 m, phi_i: 0.90000, n_Rd: 612.00 kN/m}
  - given: {section: foot, t: 0.24 m, end_support: no, l: 4 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m}
    expected: {phi_z: 0.75000}
  - given: {section: head, t: 0.24 m, end_support: yes, l: 4 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m}
    expected: {phi_i: open}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 10 kN/m, m_Ed: 1.2 kNm/m}
    expected: {n_Rd: fail}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 10 kN/m, m_Ed: 2 kNm/m}
    expected: {n_Rd: fail}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: -5 kN/m, m_Ed: 0 kNm/m}
    expected: {n_Rd: fail}
  - given: {section: head, t: 0.24 m, a: 0.24 m, l: 4 m, n_Ed: 0 kN/m, m_Ed: 1 kNm/m}
    expected: {n_Rd: fail}
  - given: {section: middle, t: 0.24 m, a: 0.24 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m}
    expected: {e_i: not_applicable, phi_i: not_applicable}
  - given: {section: middle, t: 0.175 m, a: 0.175 m, l: 4 m, h_ef: 2.1 m, n_Ed: 200 kN/m, m_Ed: 2 kNm/m}
    expected: {e_m: 0.014667 m, e_k: 0.00000 m, e_mk: 0.014667 m, phi_m: 0.66091, n_Rd: 327.70 kN/m}
  - given: {section: middle, t: 0.175 m, a: 0.175 m, l: 4 m, h_ef: 2.11 m, n_Ed: 200 kN/m, m_Ed: 2 kNm/m}
    expected: {e_m: 0.014689 m, e_k: 0.0018339 m, e_mk: 0.016523 m, phi_m: 0.63536, n_Rd: 315.03 kN/m}
  - given: {section: middle, t: 0.175 m, a: 0.175 m, l: 4 m, h_ef: 3.5 m, n_Ed: 150 kN/m, m_Ed: -3 kNm/m}
    expected: {e_m: 0.027778 m, e_k: 0.0041833 m, e_mk: 0.031961 m, phi_m: 0.24359, n_Rd: 120.78 kN/m}
  - given: {section: middle, t: 0.365 m, a: 0.24 m, l: 4 m, h_ef: 2.75 m, n_Ed: 150 kN/m, m_Ed: 1 kNm/m}
    expected: {e_m: 0.075278 m, e_k: 0.00000 m, e_mk: 0.075278 m, phi_m: 0.48895, n_Rd: 505.66 kN/m}
  - given: {section: middle, t: 0.365 m, a: 0.365 m, l: 4 m, h_ef: 1.5 m, n_Ed: 300 kN/m, m_Ed: 0 kNm/m}
    expected: {e_m: 0.0033333 m, e_k: 0.00000 m, e_mk: 0.018250 m, phi_m: 0.90000, n_Rd: 930.75 kN/m}
  - given: {section: middle, t: 0.24 m, a: 0.24 m, l: 4 m, h_ef: 2.5 m, n_Ed: 300 kN/m, m_Ed: 0 kNm/m}
    expected: {e_m: 0.0055556 m, e_k: 0.00000 m, e_mk: 0.012000 m, phi_m: 0.77600, n_Rd: 527.68 kN/m}
  - given: {t: 0.2 m, h_ef: 4.75 m, e_mk: 0.05 m}
    expected: {phi_m: fail}
  - given: {t: 0.2 m, h_ef: 4.7 m, e_mk: 0.05 m}
    expected: {phi_m: 0.0060000}
  - given: {t: 0.2 m, h_ef: 2 m, e_mk: 0.11 m}
    expected: {phi_m: fail}
