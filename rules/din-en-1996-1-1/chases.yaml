- defines: cut_depth_max
  clause: 8.6.2
  table:
    rows: [t]
    unit: mm
    grid: |
      | >= 115 mm, < 150 mm | 10 |
      | >= 150 mm, < 175 mm | 20 |
      | >= 175 mm           | 30 |

- defines: cut_width_max
  clause: 8.6.2
  table:
    rows: [t]
    unit: mm
    grid: |
      | >= 115 mm, < 200 mm | 100 |
      | >= 200 mm, < 240 mm | 125 |
      | >= 240 mm, < 300 mm | 150 |
      | >= 300 mm           | 200 |

- defines: formed_wall_min
  clause: 8.6.2
  table:
    rows: [t]
    unit: mm
    grid: |
      | >= 175 mm, < 300 mm | 115 |
      | >= 300 mm, < 365 mm | 175 |
      | >= 365 mm           | 240 |

- defines: formed_width_max
  clause: 8.6.2
  table:
    rows: [t]
    unit: mm
    grid: |
      | >= 175 mm, < 200 mm | 260 |
      | >= 200 mm, < 240 mm | 300 |
      | >= 240 mm           | 385 |

# The table has no sum for walls under 175 mm; there one chase of the greatest width is allowed.
- defines: chase_widths_max
  clause: 8.6.2
  branches:
    - when: t >= 175 [mm]
      formula: formed_width_max * min(l / 2 [m], 1)
    - when: t < 175 [mm]
      formula: cut_width_max * min(l / 2 [m], 1)

- defines: chase_widths
  clause: 8.6.2
  formula: sum(chase_width for chase if chase_direction == 'vertical')

# A depth of 0 stands for the table's dash: no such chase without calculation.
- defines: long_depth_max
  clause: 8.6.3
  table:
    rows: [t]
    columns: [precise_tool]
    unit: mm
    grid: |
      |                     | false | true |
      | >= 115 mm, < 175 mm | 0     | 0    |
      | >= 175 mm, < 240 mm | 0     | 10   |
      | >= 240 mm, < 300 mm | 15    | 25   |
      | >= 300 mm           | 20    | 30   |

- defines: short_depth_max
  clause: 8.6.3
  table:
    rows: [t]
    columns: [precise_tool]
    unit: mm
    grid: |
      |                     | false | true |
      | >= 115 mm, < 150 mm | 0     | 0    |
      | >= 150 mm, < 175 mm | 0     | 10   |
      | >= 175 mm, < 300 mm | 25    | 25   |
      | >= 300 mm           | 30    | 30   |

- proof: chases
  clause: 8.6.2
  title: {de: Schlitze ohne rechnerischen Nachweis, en: Chases without calculation}
  of: [wall, chase]
  on_failure:
    de: Der Schlitz ist ohne Nachweis nicht zulässig. Weisen Sie die Wand mit dem geschwächten Querschnitt nach.
    en: The chase is not allowed without calculation. Verify the wall with its weakened section.
  checks:
    - check: cut_chase_size
      title: {de: Größe des nachträglichen senkrechten Schlitzes, en: Size of the vertical chase cut later}
      applies: chase_direction == 'vertical' and not formed_in_bond
      condition: >-
        (chase_depth <= cut_depth_max and chase_width <= cut_width_max)
        or (t >= 240 [mm] and chase_depth <= 80 [mm] and chase_width <= 120 [mm] and chase_top <= 1 [m])
    - check: cut_chase_position
      title: {de: Abstand des Schlitzes von Öffnungen, en: Distance of the chase from openings}
      applies: chase_direction == 'vertical' and not formed_in_bond
      condition: opening_distance >= 115 [mm]
    - check: formed_chase_size
      title: {de: Größe des im Verband gemauerten Schlitzes, en: Size of the chase formed in bond}
      applies: chase_direction == 'vertical' and formed_in_bond
      condition: t >= 175 [mm] and t - chase_depth >= formed_wall_min and chase_width <= formed_width_max
    - check: formed_chase_position
      title: {de: Abstand von Öffnungen und anderen Schlitzen, en: Distance from openings and other chases}
      applies: chase_direction == 'vertical' and formed_in_bond
      condition: >-
        opening_distance >= max(2 * chase_width, 240 [mm])
        and (count(chase if chase_direction == 'vertical') == 1 or chase_spacing >= chase_width)
    # The tables are for one face. The chase opposite is taken to be as deep as this one.
    - check: opposite_chases_depth
      evidence: recalled
      title: {de: Tiefe gegenüberliegender senkrechter Schlitze, en: Depth of vertical chases opposite each other}
      applies: chase_direction == 'vertical' and opposite_chase
      condition: >-
        formed_in_bond and t >= 175 [mm] and t - 2 * chase_depth >= formed_wall_min
        or not formed_in_bond and 2 * chase_depth <= cut_depth_max
    - check: chase_width_sum
      title: {de: Summe der Schlitzbreiten auf 2 m Wandlänge, en: Sum of the widths of chases in 2 m of wall}
      applies: chase_direction == 'vertical'
      demand: chase_widths
      capacity: chase_widths_max
    - check: horizontal_chase_size
      clause: 8.6.3
      title: {de: Tiefe des waagerechten Schlitzes, en: Depth of the horizontal chase}
      applies: chase_direction == 'horizontal'
      condition: unit != 'LLz' and (chase_depth <= long_depth_max or (chase_length <= 1250 [mm] and chase_depth <= short_depth_max))
    - check: horizontal_chase_position
      clause: 8.6.3
      title: {de: Lage des waagerechten Schlitzes, en: Position of the horizontal chase}
      applies: chase_direction == 'horizontal'
      condition: slab_distance <= 0.4 [m] and (not opposite_chase or (t >= 240 [mm] and precise_tool and chase_depth <= 10 [mm]))
    - check: short_chase_position
      clause: 8.6.3
      title: {de: Abstände des kurzen waagerechten Schlitzes, en: Distances of the short horizontal chase}
      applies: chase_direction == 'horizontal' and chase_depth > long_depth_max
      condition: >-
        opening_distance >= 490 [mm]
        and (count(chase if chase_direction == 'horizontal') == 1 or chase_spacing >= 2 * chase_length)
