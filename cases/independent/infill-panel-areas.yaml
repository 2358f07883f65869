format: 1
title: The largest areas of infill panels
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples:
    t: 175 mm
    h: 3 m
    l: 3 m
    z_panel: 8 m
    held_sides: 4
    strength_class: 4
    mortar: M5
    wind_zone: 2
    terrain: inland
examples:
  - {given: {t: 115 mm, z_panel: 8 m, l: 6 m}, expected: {A_panel_max: 8.0000 m²}}
  - {given: {t: 149 mm, z_panel: 8 m, l: 3 m}, expected: {A_panel_max: 12.000 m²}}
  - {given: {t: 115 mm, z_panel: 8 m, l: 1.5 m}, expected: {A_panel_max: 8.0000 m²}}
  - {given: {t: 115 mm, z_panel: 8.01 m, l: 6 m}, expected: {A_panel_max: out_of_scope}}
  - {given: {t: 149 mm, z_panel: 20 m, l: 3 m}, expected: {A_panel_max: out_of_scope}}
  - {given: {t: 115 mm, z_panel: 8.01 m, l: 1.5 m}, expected: {A_panel_max: out_of_scope}}
  - {given: {t: 150 mm, z_panel: 8 m, l: 6 m}, expected: {A_panel_max: 8.0000 m²}}
  - {given: {t: 174 mm, z_panel: 8 m, l: 3 m}, expected: {A_panel_max: 12.000 m²}}
  - {given: {t: 150 mm, z_panel: 8 m, l: 1.5 m}, expected: {A_panel_max: 8.0000 m²}}
  - {given: {t: 150 mm, z_panel: 8.01 m, l: 6 m}, expected: {A_panel_max: 5.0000 m²}}
  - {given: {t: 174 mm, z_panel: 20 m, l: 3 m}, expected: {A_panel_max: 8.0000 m²}}
  - {given: {t: 150 mm, z_panel: 8.01 m, l: 1.5 m}, expected: {A_panel_max: 5.0000 m²}}
  - {given: {t: 175 mm, z_panel: 8 m, l: 6 m}, expected: {A_panel_max: 14.000 m²}}
  - {given: {t: 239 mm, z_panel: 8 m, l: 3 m}, expected: {A_panel_max: 20.000 m²}}
  - {given: {t: 175 mm, z_panel: 8 m, l: 1.5 m}, expected: {A_panel_max: 14.000 m²}}
  - {given: {t: 175 mm, z_panel: 8.01 m, l: 6 m}, expected: {A_panel_max: 9.0000 m²}}
  - {given: {t: 239 mm, z_panel: 20 m, l: 3 m}, expected: {A_panel_max: 13.000 m²}}
  - {given: {t: 175 mm, z_panel: 8.01 m, l: 1.5 m}, expected: {A_panel_max: 9.0000 m²}}
  - {given: {t: 240 mm, z_panel: 8 m, l: 6 m}, expected: {A_panel_max: 25.000 m²}}
  - {given: {t: 299 mm, z_panel: 8 m, l: 3 m}, expected: {A_panel_max: 36.000 m²}}
  - {given: {t: 240 mm, z_panel: 8 m, l: 1.5 m}, expected: {A_panel_max: 25.000 m²}}
  - {given: {t: 240 mm, z_panel: 8.01 m, l: 6 m}, expected: {A_panel_max: 16.000 m²}}
  - {given: {t: 299 mm, z_panel: 20 m, l: 3 m}, expected: {A_panel_max: 23.000 m²}}
  - {given: {t: 240 mm, z_panel: 8.01 m, l: 1.5 m}, expected: {A_panel_max: 16.000 m²}}
  - {given: {t: 300 mm, z_panel: 8 m, l: 6 m}, expected: {A_panel_max: 33.000 m²}}
  - {given: {t: 365 mm, z_panel: 8 m, l: 3 m}, expected: {A_panel_max: 50.000 m²}}
  - {given: {t: 300 mm, z_panel: 8 m, l: 1.5 m}, expected: {A_panel_max: 33.000 m²}}
  - {given: {t: 300 mm, z_panel: 8.01 m, l: 6 m}, expected: {A_panel_max: 23.000 m²}}
  - {given: {t: 365 mm, z_panel: 20 m, l: 3 m}, expected: {A_panel_max: 35.000 m²}}
  - {given: {t: 300 mm, z_panel: 8.01 m, l: 1.5 m}, expected: {A_panel_max: 23.000 m²}}
  # Between and beyond the ratios
  - {given: {l: 4 m}, expected: {A_panel_max: 17.000 m²}}
  - {given: {l: 2 m}, expected: {A_panel_max: 17.000 m²}}
  - {given: {l: 8 m}, expected: {A_panel_max: 14.000 m²}}
  - {given: {l: 1 m}, expected: {A_panel_max: 14.000 m²}}
  # Strong units in thin walls
  - {given: {t: 174 mm, strength_class: 12}, expected: {A_panel_max: 16.000 m²}}
  - {given: {t: 174 mm, strength_class: 10}, expected: {A_panel_max: 12.000 m²}}
  - {given: {t: 175 mm, strength_class: 12}, expected: {A_panel_max: 20.000 m²}}
  # Limits
  - {given: {mortar: M10}, expected: {A_panel_max: 20.000 m²}}
  - {given: {mortar: M20}, expected: {A_panel_max: 20.000 m²}}
  - {given: {mortar: DM}, expected: {A_panel_max: 20.000 m²}}
  - {given: {wind_zone: 4}, expected: {A_panel_max: 20.000 m²}}
  - {given: {wind_zone: 3, terrain: coast}, expected: {A_panel_max: 20.000 m²}}
  - {given: {t: 114 mm}, expected: {A_panel_max: out_of_scope}}
  - {given: {z_panel: 20.01 m}, expected: {A_panel_max: out_of_scope}}
  - {given: {held_sides: 3}, expected: {A_panel_max: out_of_scope}}
  - {given: {strength_class: 2}, expected: {A_panel_max: out_of_scope}}
  - {given: {mortar: M2.5}, expected: {A_panel_max: out_of_scope}}
  - {given: {mortar: LM36}, expected: {A_panel_max: out_of_scope}}
  - {given: {overlap_ratio: 0.399}, expected: {A_panel_max: out_of_scope}}
  - {given: {wind_zone: 4, terrain: coast}, expected: {A_panel_max: out_of_scope}}
