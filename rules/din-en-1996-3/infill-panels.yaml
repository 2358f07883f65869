- proof: infill-panel
  clause: NA.C
  title: {de: Ausfachung ohne rechnerischen Nachweis, en: Infill panel without calculation}
  of: wall
  applies: is_infill
  requires: infill_method
  on_failure:
    de: Die Ausfachung ist zu unterteilen oder rechnerisch auf Wind nachzuweisen.
    en: Divide the panel, or verify it for wind by calculation.
  checks:
    - check: infill_area
      title: {de: Ausfachungsfläche, en: Area of the panel}
      demand: A_panel
      capacity: A_panel_max

- limits: infill_method
  clause: NA.C
  title: {de: Anwendungsgrenzen für Ausfachungen, en: Limits for infill panels}
  way_on:
    de: Die Ausfachung ist rechnerisch auf Wind nachzuweisen.
    en: Verify the panel for wind by calculation.
  conditions:
    - check: infill_carries_nothing
      title: {de: Die Ausfachung trägt weder Decke noch Auflast, en: The panel carries no slab and no load}
      condition: not loadbearing
    - check: infill_ordinary_wind
      evidence: recalled
      title: {de: Gewöhnliche Windlast, en: Ordinary wind}
      applies: has_wind_on_face or collects_wind
      condition: w_k * wind_width_ratio <= w_most
    - check: infill_held_edges
      title: {de: Vierseitige Halterung, en: Held on four edges}
      condition: held_sides == 4
    - check: infill_spans_supports
      evidence: recalled
      title: {de: l ist die Länge zwischen den Halterungen, en: l is the length between the supports}
      applies: ends_short_of_support
      condition: l >= b
    - check: infill_units
      title: {de: Steinfestigkeitsklasse, en: Strength class}
      condition: strength_class >= 4
    - check: infill_mortar
      title: {de: Mörtel, en: Mortar}
      condition: mortar in ('NM_IIa', 'NM_III', 'NM_IIIa', 'DM')
    - check: infill_overlap
      title: {de: Überbindemaß, en: Overlap of the units}
      condition: overlap_ratio >= 0.4
    - check: infill_wind_zone
      title: {de: In Windzone 4 nur im Binnenland, en: In wind zone 4 inland only}
      condition: wind_zone != '4' or terrain == 'inland'

- defines: A_panel
  clause: NA.C
  formula: h * l

- defines: panel_ratio
  clause: NA.C
  formula: h / l

- defines: A_panel_max
  clause: NA.C
  requires: infill_method
  branches:
    - when: t < 175 [mm] and strength_class >= 12
      formula: 4 / 3 * A_panel_table
    - when: otherwise
      formula: A_panel_table

# Tabelle NA.C.1
- defines: A_panel_table
  clause: NA.C
  table:
    rows: [t]
    columns: [z_panel, panel_ratio]
    unit: m²
    interpolate: [panel_ratio]
    outside:
      de: Die Ausfachung ist rechnerisch auf Wind nachzuweisen.
      en: Verify the panel for wind by calculation.
    grid: |
      |                     | <= 8 m |     |        | > 8 m, <= 20 m |     |        |
      |                     | <= 0.5 | 1.0 | >= 2.0 | <= 0.5         | 1.0 | >= 2.0 |
      | >= 115 mm, < 150 mm | 8      | 12  | 8      | -              | -   | -      |
      | >= 150 mm, < 175 mm | 8      | 12  | 8      | 5              | 8   | 5      |
      | >= 175 mm, < 240 mm | 14     | 20  | 14     | 9              | 13  | 9      |
      | >= 240 mm, < 300 mm | 25     | 36  | 25     | 16             | 23  | 16     |
      | >= 300 mm           | 33     | 50  | 33     | 23             | 35  | 23     |
