format: 1
title: Masses and stiffness that differ by storey and direction
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
site: {seismic_zone: 2}
building: {cellar: no, attic: no, m_roof: 0 t, centres_aligned: yes}
shared:
  walls: {t: 24 cm, counts_as_shear_wall: yes, position: exterior, continuous_webs: yes}
storeys:
  - {id: EG, h_storey: 3.0 m, m_storey: 100 t, G_storey: 900 kN}
  - {id: OG, h_storey: 2.7 m, m_storey: 80 t}
walls:
  - {id: X1, orientation: x, l: 2 m, r_mass: 1 m, strength_class: 4}
  - {id: X2, orientation: x, l: 1.99 m, r_mass: 1.005 m, strength_class: 4, continuous_webs: no, f_lengthwise: 2 N/mm²}
  - {id: X3, orientation: x, l: 6 m, braces: no, counts_as_shear_wall: no}
  - {id: Y1, orientation: y, l: 3 m, r_mass: 1 m, strength_class: 4}
given:
  x: {EI_sum: 5000 MNm², cellar_stiffness_ratio: 5, torsion_radius_suffices: yes}
  y: {EI_sum: 4000 MNm², cellar_stiffness_ratio: 4, torsion_radius_suffices: no}
  OG/x: {EI_storey: 3000 MNm²}
expected:
  building:
    weight_inertia: 34327 kNm²
    cellar_stiff_box: no
    storeys_alike: fail
    constant_stiffness: fail
    torsion_condition_c: no
    two_wall_axes: fail
    shear_walls_both_ways: pass
    lengthwise_strength: fail
    class_2_used: no
  EG: {G_seismic: 900.0 kN}
  x: {longest_wall_aspect: 1.3500, long_wall_share: 0.5000, two_long_walls: pass}
  y: {longest_wall_aspect: 0.90000, two_long_walls: fail}
