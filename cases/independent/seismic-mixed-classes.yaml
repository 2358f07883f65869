format: 1
title: Mixed strength classes in zone 3, with an attic that counts
norms: [DIN 4149:2005-04]
verify: [seismic]
site: {seismic_zone: 3, ground: B-R}
building: {importance: II, L_x: 14 m, L_y: 3.5 m, cellar: no, attic: yes, attic_mass_ratio: 0.7, h_attic: 3.5 m}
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
  - {id: W1, orientation: x, l: 5 m, strength_class: 12}
  - {id: W2, orientation: x, l: 1.99 m, strength_class: 20}
  - {id: W3, orientation: x, l: 1.5 m, strength_class: 8}
  - {id: W4, orientation: x, l: 1.5 m, strength_class: 8}
  - {id: W5, orientation: x, l: 1.5 m, strength_class: 8}
  - {id: W6, orientation: x, l: 0.9 m, strength_class: 2}
  - {id: W7, orientation: y, l: 3.5 m, strength_class: 6, t: 30 cm}
  - {id: W8, orientation: y, l: 3.0 m, strength_class: 12, t: 30 cm}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: pass
expected:
  building: {n_full_storeys: 2, h_storey_max: 3.500 m, plan_aspect: 0.2500}
  W6: {counts_as_shear_wall: no}
  x: {k: 1.000, shear_wall_ratio_required: 0.042611, shear_wall_area: 0.7572, long_wall_area: 0.6223}
  y: {k: 1.3125, shear_wall_area: 0.9568, long_wall_area: not_applicable}
