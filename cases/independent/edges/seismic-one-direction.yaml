format: 1
title: Shear walls in one direction only, most of them of class 2
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {n_full_storeys: 2}
shared:
  walls: {t: 24 cm, counts_as_shear_wall: yes, y: 0 m}
walls:
  - {id: X1, orientation: x, l: 4 m, strength_class: 2, position: exterior}
  - {id: X2, orientation: x, l: 4 m, strength_class: 2, position: interior}
  - {id: X3, orientation: x, l: 5 m, strength_class: 6, position: interior}
  - {id: Y1, orientation: y, l: 3 m, braces: no, counts_as_shear_wall: no}
given:
  x: {acceleration_column: left}
expected:
  building: {shear_walls_both_ways: fail, class_2_outside_only: fail, walls_in_both_directions: fail}
  x: {class_2_share: fail, shear_wall_ratio_required: 0.03500}
