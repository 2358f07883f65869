format: 1
title: Slab reactions and the spread of loads
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
    Method: the three-moment equation and numerical integration of the influence areas.
examples:
  - {given: {slab_parallel: yes}, expected: {slab_tributary: 1.0000 m}}
  - {given: {end_support: yes, l_f: 4.52 m}, expected: {slab_tributary: 2.2600 m}}
  - {given: {end_support: no, l_f: 4 m, l_f2: 4 m}, expected: {slab_tributary: 5.0000 m}}
  - {given: {end_support: no, l_f: 4 m}, expected: {slab_tributary: open}}
  - {given: {end_support: no, first_inner_support: no, l_f: 5 m, l_f2: 3.5 m}, expected: {slab_tributary: 4.2500 m}}
  - {given: {end_support: no, first_inner_support: no, l_f: 3.49 m, l_f2: 5 m}, expected: {slab_tributary: 5.4449 m}}
  - {given: {end_support: yes, l_f: 4 m, l_f_cross: 8 m}, expected: {slab_tributary: 1.5000 m}}
  - {given: {end_support: yes, l_f: 4 m, l_f_cross: 5 m}, expected: {slab_tributary: 1.2000 m}}
  - {given: {end_support: yes, l_f: 6 m, l_f_cross: 3 m}, expected: {slab_tributary: 0.75000 m}}
  - {given: {end_support: yes, l_f: 4 m, l_f_cross: 8.01 m}, expected: {slab_tributary: 2.0000 m}}
  - {given: {end_support: yes, l_f: 6.01 m, l_f_cross: 3 m}, expected: {slab_tributary: out_of_scope}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 5 m, l_f2: 3 m, l_f2_cross: 6 m}, expected: {slab_tributary: 3.3472 m}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 5 m, l_f2: 6 m, l_f2_cross: 3 m}, expected: {slab_tributary: 3.0924 m}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 5 m, l_f2: 3 m, l_f2_cross: 6.01 m}, expected: {slab_tributary: out_of_scope}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 5 m, l_f2: 6.01 m, l_f2_cross: 3 m}, expected: {slab_tributary: out_of_scope}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 9 m, l_f2: 3 m, l_f2_cross: 6 m}, expected: {slab_tributary: out_of_scope}}
  - {given: {end_support: no, l_f: 4 m, l_f_cross: 9 m, l_f2: 3 m, l_f2_cross: 6.01 m}, expected: {slab_tributary: 4.4479 m}}
  - given: {spread_force: 90 kN, spread_base: 0.2 m, spread_depth: 1.3 m, laid_in_bond: yes, spread_room_left: 0.3 m, spread_room_right: 2 m}
    expected: {spread_length: 1.2506 m, n_distributed: 71.968 kN/m}
  - given: {spread_force: 90 kN, spread_base: 0.2 m, spread_depth: 1.3 m, laid_in_bond: yes, spread_room_left: 2 m, spread_room_right: 0.1 m}
    expected: {spread_length: 1.0506 m, n_distributed: 85.669 kN/m}
  - given: {spread_force: 90 kN, spread_base: 0.2 m, spread_depth: 1.3 m, laid_in_bond: no, spread_room_left: 2 m, spread_room_right: 2 m}
    expected: {spread_length: 0.20000 m, n_distributed: 450.00 kN/m}
  - {given: {opening_width: 1.5 m}, expected: {unloaded_depth: 1.2990 m}}
