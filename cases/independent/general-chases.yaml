format: 1
title: Chases on and just beyond their limits
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [chases]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  walls: {l: 3 m, unit: HLz}
walls:
  - id: W1
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 30 mm, chase_width: 150 mm, opening_distance: 115 mm}
      - {id: c2, chase_direction: vertical, chase_depth: 31 mm, chase_width: 150 mm, opening_distance: 114 mm}
      - {id: c3, chase_direction: horizontal, chase_depth: 15 mm, chase_width: 100 mm, slab_distance: 400 mm}
  - id: W2
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 80 mm, chase_width: 120 mm, chase_top: 1000 mm}
      - {id: c2, chase_direction: vertical, chase_depth: 81 mm, chase_width: 120 mm, chase_top: 1000 mm}
      - {id: c3, chase_direction: vertical, chase_depth: 80 mm, chase_width: 121 mm, chase_top: 1000 mm}
      - {id: c4, chase_direction: vertical, chase_depth: 80 mm, chase_width: 120 mm, chase_top: 1001 mm}
      - {id: c5, chase_direction: vertical, chase_depth: 30 mm, chase_width: 151 mm, chase_top: 1000 mm}
  - id: W3
    t: 0.239 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 80 mm, chase_width: 120 mm, chase_top: 900 mm}
      - {id: c2, chase_direction: horizontal, chase_depth: 10 mm, slab_distance: 300 mm, opposite_chase: yes,
          precise_tool: yes}
  - id: W4
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 125 mm, chase_width: 385 mm, formed_in_bond: yes,
          opening_distance: 770 mm}
  - id: W5
    t: 0.175 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 60 mm, chase_width: 100 mm, formed_in_bond: yes,
          opening_distance: 240 mm, chase_spacing: 100 mm}
      - {id: c2, chase_direction: vertical, chase_depth: 61 mm, chase_width: 100 mm, formed_in_bond: yes,
          opening_distance: 239 mm, chase_spacing: 100 mm}
      - {id: c3, chase_direction: vertical, chase_depth: 60 mm, chase_width: 261 mm, formed_in_bond: yes,
          opening_distance: 521 mm, chase_spacing: 300 mm}
      - {id: c4, chase_direction: vertical, chase_depth: 60 mm, chase_width: 100 mm, formed_in_bond: yes,
          opening_distance: 300 mm, chase_spacing: 99 mm}
  - id: W6
    t: 0.174 m
    chases:
      - {id: c1, chase_direction: vertical, chase_depth: 20 mm, chase_width: 100 mm, formed_in_bond: yes}
  - id: W7
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: horizontal, chase_depth: 25 mm, chase_length: 1250 mm, opening_distance: 490 mm,
          chase_spacing: 2500 mm}
      - {id: c2, chase_direction: horizontal, chase_depth: 26 mm, chase_length: 1250 mm, opening_distance: 489 mm,
          chase_spacing: 2500 mm}
      - {id: c3, chase_direction: horizontal, chase_depth: 16 mm, chase_length: 1251 mm, opening_distance: 490 mm,
          chase_spacing: 2501 mm}
  - id: W8
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: horizontal, chase_depth: 25 mm, chase_length: 1000 mm, opening_distance: 490 mm,
          slab_distance: 401 mm}
  - id: W9
    t: 0.24 m
    chases:
      - {id: c1, chase_direction: horizontal, chase_depth: 10 mm, slab_distance: 300 mm, opposite_chase: yes,
          precise_tool: yes}
      - {id: c2, chase_direction: horizontal, chase_depth: 11 mm, slab_distance: 300 mm, opposite_chase: yes,
          precise_tool: yes}
      - {id: c3, chase_direction: horizontal, chase_depth: 10 mm, slab_distance: 300 mm, opposite_chase: yes,
          precise_tool: no}
  - id: W10
    t: 0.24 m
    unit: LLz
    chases:
      - {id: c1, chase_direction: horizontal, chase_depth: 10 mm}
expected:
  W1/c1: {cut_chase_size: pass, cut_chase_position: pass, chase_width_sum: pass}
  W1/c2: {cut_chase_size: out_of_scope, cut_chase_position: out_of_scope}
  W1/c3: {horizontal_chase_size: pass, horizontal_chase_position: pass, short_chase_position: not_applicable}
  W2/c1: {cut_chase_size: pass, chase_width_sum: out_of_scope}
  W2/c2: {cut_chase_size: out_of_scope, chase_width_sum: out_of_scope}
  W2/c3: {cut_chase_size: out_of_scope, chase_width_sum: out_of_scope}
  W2/c4: {cut_chase_size: out_of_scope, chase_width_sum: out_of_scope}
  W2/c5: {cut_chase_size: out_of_scope, chase_width_sum: out_of_scope}
  W3/c1: {cut_chase_size: out_of_scope}
  W3/c2: {horizontal_chase_position: out_of_scope}
  W4/c1: {formed_chase_size: pass, formed_chase_position: pass, chase_width_sum: pass}
  W5/c1: {formed_chase_size: pass, formed_chase_position: pass}
  W5/c2: {formed_chase_size: out_of_scope, formed_chase_position: out_of_scope}
  W5/c3: {formed_chase_size: out_of_scope, formed_chase_position: out_of_scope}
  W5/c4: {formed_chase_size: pass, formed_chase_position: out_of_scope}
  W6/c1: {formed_chase_size: out_of_scope}
  W7/c1: {horizontal_chase_size: pass, short_chase_position: pass}
  W7/c2: {horizontal_chase_size: out_of_scope, short_chase_position: out_of_scope}
  W7/c3: {horizontal_chase_size: out_of_scope, short_chase_position: out_of_scope}
  W8/c1: {short_chase_position: pass, horizontal_chase_position: out_of_scope}
  W9/c1: {horizontal_chase_position: pass}
  W9/c2: {horizontal_chase_position: out_of_scope}
  W9/c3: {horizontal_chase_position: out_of_scope}
  W10/c1: {horizontal_chase_size: out_of_scope}
