format: 1
title: The simplified method on and just beyond its thresholds
norms: [DIN EN 1996-3/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {t: 239 mm, h: 2.75 m, position: exterior}, expected: {simplified_height_thick: not_applicable}}
  - {given: {overlap_ratio: 0.4, h_u: 71 mm, l_ol: 45 mm}, expected: {simplified_overlap_built: pass}}
  - {given: {overlap_ratio: 0.4, h_u: 71 mm, l_ol: 44.8 mm}, expected: {simplified_overlap_built: fail}}
  # The least load under wind needs a bearing deeper than h/300
  - {given: {w_k: 0.8 kN/m², h: 6 m, a: 20 mm}, expected: {n_min_wind: fail}}
  - {given: {w_k: 0.8 kN/m², h: 6 m, a: 20 mm, b_wind: 3 m, l: 2 m}, expected: {n_min_wind: fail}}
  - {given: {w_k: 0.8 kN/m², h: 6 m, a: 20.1 mm}, expected: {n_min_wind: 81000 kN/m}}
  - {given: {w_k: 0.8 kN/m², h: 6 m, a: 20.1 mm, b_wind: 3 m, l: 2 m}, expected: {n_min_wind: 121500 kN/m}}
  # A reduction factor of zero leaves no resistance
  - given: {position: interior, height: 9 m, t: 240 mm, a: 240 mm, l: 3 m, h: 2.5 m, l_f: 4 m, q_k: 2 kN/m², slab: concrete,
      held_sides: 2, f_k: 6 N/mm², phi: 0}
    expected: {n_Rd: fail}
  - given: {position: interior, height: 9 m, t: 240 mm, a: 240 mm, l: 3 m, h: 2.5 m, l_f: 4 m, q_k: 2 kN/m², slab: concrete,
      held_sides: 2, f_k: 6 N/mm², phi: 0.005}
    expected: {n_Rd: 4.0800 kN/m}
