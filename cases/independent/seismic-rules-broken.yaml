format: 1
title: A house that breaks every rule of construction
norms: [DIN 4149:2005-04]
verify: [seismic-simplified]
site: {seismic_zone: 3, ground: B-R}
building: {importance: II, L_x: 4 m, L_y: 16.1 m, cellar: no, attic: no, n_full_storeys_max: 1}
judgements:
  masonry_shear_walls: no
  approved_materials: no
  seismic_design_principles: no
  rigid_floors: no
  regular_plan: no
  regular_elevation: no
  compact_plan: no
  centres_close: no
  torsionally_stiff: no
  shear_walls_loaded: no
shared:
  walls: {t: 24 cm, h_ef: 2.6 m, lengthwise_strength_met: no, position: exterior}
storeys:
  - {id: S1, h_storey: 3.51 m}
  - {id: S2, h_storey: 2.8 m}
walls:
  - {id: W1, orientation: x, l: 1.98 m, strength_class: 2, position: interior}
  - {id: W2, orientation: x, l: 1.97 m, strength_class: 4, continuous: no}
  - {id: W3, orientation: y, l: 2 m, strength_class: 4}
  - {id: W4, orientation: y, l: 1.5 m, strength_class: 4}
  - {id: W5, orientation: y, l: 1.5 m, strength_class: 4}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: out_of_scope
expected:
  building:
    masonry_bracing: out_of_scope
    seismic_materials: out_of_scope
    lengthwise_strength: out_of_scope
    design_principles: out_of_scope
    floor_diaphragms: out_of_scope
    regularity: out_of_scope
    plan_shape: out_of_scope
    storey_count: out_of_scope
    storey_height: out_of_scope
    little_torsion: out_of_scope
    shear_walls_continuous: out_of_scope
    shear_walls_carry_load: out_of_scope
    class_2_outside_only: out_of_scope
  x: {shear_wall_area: 5.435, two_long_walls: out_of_scope, class_2_share: out_of_scope}
  y: {two_long_walls: out_of_scope, long_wall_area: 5.367, class_2_share: pass}
