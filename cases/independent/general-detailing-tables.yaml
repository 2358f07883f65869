format: 1
title: Limits of chases and overlap
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - given: {t: 115 mm, l: 3 m}
    expected: {cut_depth_max: 10.0 mm, cut_width_max: 100.0 mm, formed_wall_min: out_of_scope,
      formed_width_max: out_of_scope, chase_widths_max: 100.0 mm}
  - given: {t: 149 mm, l: 3 m}
    expected: {cut_depth_max: 10.0 mm, cut_width_max: 100.0 mm, formed_wall_min: out_of_scope,
      formed_width_max: out_of_scope, chase_widths_max: 100.0 mm}
  - given: {t: 150 mm, l: 3 m}
    expected: {cut_depth_max: 20.0 mm, cut_width_max: 100.0 mm, formed_wall_min: out_of_scope,
      formed_width_max: out_of_scope, chase_widths_max: 100.0 mm}
  - given: {t: 174 mm, l: 3 m}
    expected: {cut_depth_max: 20.0 mm, cut_width_max: 100.0 mm, formed_wall_min: out_of_scope,
      formed_width_max: out_of_scope, chase_widths_max: 100.0 mm}
  - given: {t: 175 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 100.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 260.0 mm, chase_widths_max: 260.0 mm}
  - given: {t: 199 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 100.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 260.0 mm, chase_widths_max: 260.0 mm}
  - given: {t: 200 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 125.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 300.0 mm, chase_widths_max: 300.0 mm}
  - given: {t: 239 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 125.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 300.0 mm, chase_widths_max: 300.0 mm}
  - given: {t: 240 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 150.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 299 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 150.0 mm, formed_wall_min: 115.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 300 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 200.0 mm, formed_wall_min: 175.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 364 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 200.0 mm, formed_wall_min: 175.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 365 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 200.0 mm, formed_wall_min: 240.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 490 mm, l: 3 m}
    expected: {cut_depth_max: 30.0 mm, cut_width_max: 200.0 mm, formed_wall_min: 240.0 mm,
      formed_width_max: 385.0 mm, chase_widths_max: 385.0 mm}
  - given: {t: 240 mm, l: 1 m}
    expected: {chase_widths_max: 192.5 mm}
  - given: {t: 150 mm, l: 1 m}
    expected: {chase_widths_max: 50.0 mm}
  - given: {t: 114 mm}
    expected: {cut_depth_max: out_of_scope, cut_width_max: out_of_scope, long_depth_max: out_of_scope,
      short_depth_max: out_of_scope}
  - given: {t: 115 mm, precise_tool: no}
    expected: {long_depth_max: 0.0 mm, short_depth_max: 0.0 mm}
  - given: {t: 149 mm, precise_tool: yes}
    expected: {long_depth_max: 0.0 mm, short_depth_max: 0.0 mm}
  - given: {t: 150 mm, precise_tool: no}
    expected: {long_depth_max: 0.0 mm, short_depth_max: 0.0 mm}
  - given: {t: 174 mm, precise_tool: yes}
    expected: {long_depth_max: 0.0 mm, short_depth_max: 10.0 mm}
  - given: {t: 175 mm, precise_tool: no}
    expected: {long_depth_max: 0.0 mm, short_depth_max: 25.0 mm}
  - given: {t: 239 mm, precise_tool: yes}
    expected: {long_depth_max: 10.0 mm, short_depth_max: 25.0 mm}
  - given: {t: 240 mm, precise_tool: no}
    expected: {long_depth_max: 15.0 mm, short_depth_max: 25.0 mm}
  - given: {t: 299 mm, precise_tool: yes}
    expected: {long_depth_max: 25.0 mm, short_depth_max: 25.0 mm}
  - given: {t: 300 mm, precise_tool: no}
    expected: {long_depth_max: 20.0 mm, short_depth_max: 30.0 mm}
  - given: {t: 490 mm, precise_tool: yes}
    expected: {long_depth_max: 30.0 mm, short_depth_max: 30.0 mm}
  - given: {h_u: 0.071 m, element_masonry: no}
    expected: {l_ol_min: 0.045000 m}
  - given: {h_u: 0.248 m, element_masonry: no}
    expected: {l_ol_min: 0.099200 m}
  - given: {h_u: 0.498 m, element_masonry: yes}
    expected: {l_ol_min: 0.12500 m}
  - given: {h_u: 0.648 m, element_masonry: yes}
    expected: {l_ol_min: 0.12960 m}
  - given: {h_u: 0.248 m, element_masonry: yes}
    expected: {l_ol_min: 0.099200 m}
  - given: {h_u: 0.071 m, element_masonry: yes}
    expected: {l_ol_min: 0.045000 m}
