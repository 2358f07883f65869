format: 1
title: Slabs and lintels on and just beyond their thresholds
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # A slab spans one way below a ratio of 0.5
  - {given: {end_support: yes, l_f: 2.99 m, l_f_cross: 6 m}, expected: {slab_spans_onto_wall: pass}}
  - {given: {end_support: no, l_f2: 2.99 m, l_f2_cross: 6 m}, expected: {slab_spans_onto_wall: pass}}
  - {given: {end_support: yes, l_f: 3 m, l_f_cross: 6 m}, expected: {slab_spans_onto_wall: fail}}
  - {given: {end_support: no, l_f2: 3 m, l_f2_cross: 6 m}, expected: {slab_spans_onto_wall: fail}}
  - {given: {l_f: 5 m, l_f2: 3 m, first_inner_support: no}, expected: {slab_continuity: yes}}
  # The load triangle over a lintel has sides at 60°
  - {given: {lintel_span: 2 m, point_position: 0.5 m, point_height: 0.864 m}, expected: {point_in_triangle: yes}}
  - {given: {lintel_span: 2 m, point_position: 0.5 m, point_height: 0.868 m}, expected: {point_in_triangle: no}}
  - {given: {lintel_span: 2 m, point_position: 0 m, point_height: 0 m}, expected: {point_in_triangle: yes}}
  - given: {lintel_span: 2 m, triangle_height: 1.7 m, point_position: 1 m, point_height: 1.95 m}
    expected: {point_counts: yes}
