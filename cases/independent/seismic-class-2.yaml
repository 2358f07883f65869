format: 1
title: Exterior walls of strength class 2, over a cellar that counts
norms: [DIN 4149:2005-04]
verify: [seismic-simplified]
site: {seismic_zone: 1, ground: A-R}
building: {importance: II, L_x: 9 m, L_y: 8 m, cellar: yes, cellar_stiffness_ratio: 3, h_cellar: 2.9 m, attic: no}
judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  regular_plan: yes
  regular_elevation: yes
  compact_plan: yes
  centres_close: yes
  torsionally_stiff: yes
  shear_walls_loaded: yes
shared:
  walls: {t: 24 cm, h_ef: 2.6 m, lengthwise_strength_met: yes, position: exterior}
storeys:
  - {id: S1, h_storey: 2.8 m}
walls:
  - {id: W1, orientation: x, l: 6 m, strength_class: 2}
  - {id: W2, orientation: x, l: 6 m, strength_class: 4, position: interior}
  - {id: W3, orientation: y, l: 5 m, strength_class: 2, position: inner_leaf}
  - {id: W4, orientation: y, l: 7 m, strength_class: 12}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: pass
expected:
  building: {h_storey_max: 2.900 m, class_2_outside_only: pass, regularity: not_applicable, lengthwise_strength: not_applicable}
  x: {shear_wall_ratio_required: 0.03500, shear_wall_area: 0.8750, class_2_share: pass}
  y: {shear_wall_ratio_required: 0.03500, class_2_share: pass}
