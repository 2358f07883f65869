- defines: f_k
  clause: Tabelle 4
  branches:
    - when: mortar in ('NM_I', 'NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa')
      requires: standard_units
      table:
        rows: [strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k an., en: Give f_k.}
        grid: |
          |    | NM_I | NM_II | NM_IIa | NM_III | NM_IIIa |
          | 2  | 0.9  | 1.5   | 1.5    | -      | -       |
          | 4  | 1.2  | 2.2   | 2.5    | 2.8    | -       |
          | 6  | 1.5  | 2.8   | 3.1    | 3.7    | -       |
          | 8  | 1.8  | 3.1   | 3.7    | 4.4    | -       |
          | 10 | -    | 3.4   | 4.4    | 5.0    | -       |
          | 12 | 2.5  | 3.7   | 5.0    | 5.6    | 6.0     |
          | 16 | -    | 4.4   | 5.5    | 6.6    | 7.7     |
          | 20 | 3.1  | 5.0   | 6.0    | 7.5    | 9.4     |
          | 28 | -    | 5.6   | 7.2    | 9.4    | 11.0    |
          | 36 | -    | -     | -      | 11.0   | 12.5    |
          | 48 | -    | -     | -      | 12.5   | 14.0    |
          | 60 | -    | -     | -      | 14.0   | 15.5    |
    - when: mortar in ('LM21', 'LM36')
      clause: Tabelle 5
      requires: standard_units
      table:
        rows: [strength_class, unit_material]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k an., en: Give f_k.}
        grid: |
          |            |                                                                    | LM21 | LM36 |
          | 2          | clay                                                               | 1.2  | 1.2  |
          |            | calcium_silicate, aerated_concrete, lightweight_concrete, concrete | 1.5  | 1.5  |
          | 4          | clay, calcium_silicate                                             | 1.5  | 2.2  |
          |            | aerated_concrete, lightweight_concrete, concrete                   | 2.2  | 2.5  |
          | 6          | *                                                                  | 2.2  | 2.8  |
          | 8          | *                                                                  | 2.5  | 3.1  |
          | 12, 20, 28 | *                                                                  | 2.8  | 3.4  |
    - when: mortar == 'DM' and unit in ('KS_XL', 'KS_XL_N', 'KS_XL_E')
      clause: Zulassung KS XL
      table:
        rows: [strength_class]
        columns: [unit]
        unit: N/mm²
        outside: {de: Geben Sie f_k nach der Zulassung an., en: Give f_k from the approval.}
        grid: |
          |    | KS_XL | KS_XL_N | KS_XL_E |
          | 12 | 9.4   | 6.9     | 6.9     |
          | 16 | 11.0  | 8.5     | 8.5     |
          | 20 | 12.6  | 10.7    | 10.0    |
          | 28 | 12.6  | 11.6    | 11.6    |
    - when: otherwise
      clause: Tabelle 5
      table:
        rows: [strength_class]
        columns: [unit]
        unit: N/mm²
        outside: {de: Geben Sie f_k nach der Zulassung an., en: Give f_k from the approval.}
        grid: |
          |    | PP, KS_P | KS_L_P |
          | 2  | 1.8      | -      |
          | 4  | 3.4      | 2.8    |
          | 6  | 4.7      | 3.7    |
          | 8  | 6.2      | 4.4    |
          | 10 | 6.6      | 5.0    |
          | 12 | 6.9      | 5.6    |
          | 16 | 8.5      | 6.6    |
          | 20 | 10.0     | 7.5    |
          | 28 | 11.6     | 7.5    |

- limits: standard_units
  clause: Tabelle 4
  title: {de: Genormte Steine, en: Standardised units}
  way_on: {de: Geben Sie f_k nach der Zulassung an., en: Give f_k from the approval.}
  conditions:
    - check: unit_without_approval
      title: {de: Der Stein braucht keine Zulassung, en: The unit needs no approval}
      applies: unit_named
      condition: not (unit in ('PHLz', 'KS_XL', 'KS_XL_N', 'KS_XL_E'))
