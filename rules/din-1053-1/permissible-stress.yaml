- defines: sigma_0
  clause: Tabelle 4
  branches:
    - when: >-
        strength_class == 2 and (mortar == 'NM_IIa' or (mortar == 'LM36' and unit_material != 'clay'))
        and t >= 300 [mm] and position == 'exterior'
      requires: standard_units
      formula: 0.6 [N/mm²]
    - when: otherwise
      formula: sigma_0_table

- defines: sigma_0_table
  clause: Tabelle 4
  branches:
    - when: mortar in ('NM_I', 'NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa')
      requires: standard_units
      table:
        rows: [strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie sigma_0 an., en: Give sigma_0.}
        grid: |
          |    | NM_I | NM_II | NM_IIa | NM_III | NM_IIIa |
          | 2  | 0.3  | 0.5   | 0.5    | -      | -       |
          | 4  | 0.4  | 0.7   | 0.8    | 0.9    | -       |
          | 6  | 0.5  | 0.9   | 1.0    | 1.2    | -       |
          | 8  | 0.6  | 1.0   | 1.2    | 1.4    | -       |
          | 12 | 0.8  | 1.2   | 1.6    | 1.8    | 1.9     |
          | 20 | 1.0  | 1.6   | 1.9    | 2.4    | 3.0     |
          | 28 | -    | 1.8   | 2.3    | 3.0    | 3.5     |
          | 36 | -    | -     | -      | 3.5    | 4.0     |
          | 48 | -    | -     | -      | 4.0    | 4.5     |
          | 60 | -    | -     | -      | 4.5    | 5.0     |
    - when: mortar in ('LM21', 'LM36')
      requires: standard_units
      table:
        rows: [strength_class, unit_material]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie sigma_0 an., en: Give sigma_0.}
        grid: |
          |            |                                                                    | LM21 | LM36 |
          | 2          | clay                                                               | 0.4  | 0.4  |
          |            | calcium_silicate, aerated_concrete, lightweight_concrete, concrete | 0.5  | 0.5  |
          | 4          | clay, calcium_silicate                                             | 0.5  | 0.7  |
          |            | aerated_concrete, lightweight_concrete, concrete                   | 0.7  | 0.8  |
          | 6          | *                                                                  | 0.7  | 0.9  |
          | 8          | *                                                                  | 0.8  | 1.0  |
          | 12, 20, 28 | *                                                                  | 0.9  | 1.1  |
    - when: mortar == 'DM'
      table:
        rows: [strength_class]
        columns: [unit]
        unit: N/mm²
        outside: {de: Geben Sie sigma_0 nach der Zulassung an., en: Give sigma_0 from the approval.}
        grid: |
          |    | PP, KS_P | KS_L_P |
          | 2  | 0.6      | -      |
          | 4  | 1.1      | 0.9    |
          | 6  | 1.5      | 1.2    |
          | 8  | 2.0      | 1.4    |
          | 12 | 2.2      | 1.8    |
          | 20 | 3.2      | 2.4    |
          | 28 | 3.7      | 2.4    |

- limits: standard_units
  clause: Tabelle 4
  title: {de: Genormte Steine, en: Standardised units}
  way_on: {de: Geben Sie sigma_0 nach der Zulassung an., en: Give sigma_0 from the approval.}
  conditions:
    - check: unit_without_approval
      title: {de: Der Stein braucht keine Zulassung, en: The unit needs no approval}
      applies: unit_named
      condition: not (unit in ('PHLz', 'KS_XL', 'KS_XL_N', 'KS_XL_E'))

- defines: beta_R
  clause: 7.9.1
  formula: 2.67 * sigma_0

- defines: E
  clause: Tabelle 2
  table:
    rows: [unit_material]
    grid: |
      | clay                 | 3500 * sigma_0 |
      | calcium_silicate     | 3000 * sigma_0 |
      | lightweight_concrete | 5000 * sigma_0 |
      | concrete             | 7500 * sigma_0 |
      | aerated_concrete     | 2500 * sigma_0 |
