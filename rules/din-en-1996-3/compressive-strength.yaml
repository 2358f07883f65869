- defines: f_k
  clause: NA.D
  branches:
    # A solid brick is at most 240 mm long, so a thicker wall of them has a longitudinal joint.
    - when: longitudinal_joint or (joint_follows_from_thickness and t > 240 [mm] and unit == 'Mz')
      evidence: recalled
      formula: 0.80 * f_k_table
    - when: otherwise
      formula: f_k_table

- defines: f_k_table
  clause: NA.D
  branches:
    # Tabelle NA.D.1
    - when: >-
        (unit in ('HLz', 'KS_L', 'KS_L_R') and mortar in ('NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa'))
        or (unit == 'HLzE' and mortar in ('NM_IIa', 'NM_III') and 8 <= strength_class <= 20)
      table:
        rows: [strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |    | NM_II | NM_IIa | NM_III | NM_IIIa |
          | 4  | 2.1   | 2.4    | 2.9    | -       |
          | 6  | 2.7   | 3.1    | 3.7    | -       |
          | 8  | 3.1   | 3.9    | 4.4    | -       |
          | 10 | 3.5   | 4.5    | 5.0    | 5.6     |
          | 12 | 3.9   | 5.0    | 5.6    | 6.3     |
          | 16 | 4.6   | 5.9    | 6.6    | 7.4     |
          | 20 | 5.3   | 6.7    | 7.5    | 8.4     |
          | 28 | 5.3   | 6.7    | 9.2    | 10.3    |
          | 36 | 5.3   | 6.7    | 10.6   | 11.9    |
          | 48 | 5.3   | 6.7    | 12.5   | 14.1    |
          | 60 | 5.3   | 6.7    | 14.3   | 16.0    |

    # Tabelle NA.D.2
    - when: unit in ('HLzW', 'HLzT2', 'LLz') and mortar in ('NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa')
      table:
        rows: [strength_class, unit]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |    |            | NM_II | NM_IIa | NM_III | NM_IIIa |
          | 4  | *          | 1.7   | 2.0    | 2.3    | 2.6     |
          | 6  | *          | 2.2   | 2.5    | 2.9    | 3.3     |
          | 8  | *          | 2.5   | 3.2    | 3.5    | 4.0     |
          | 10 | *          | 2.8   | 3.6    | 4.0    | 4.5     |
          | 12 | *          | 3.1   | 4.0    | 4.5    | 5.0     |
          | 16 | HLzT2, LLz | 3.7   | 4.7    | 5.3    | 5.9     |
          |    | HLzW       | 3.1   | 4.0    | 4.5    | 5.0     |
          | 20 | HLzT2, LLz | 4.2   | 5.4    | 6.0    | 6.7     |
          |    | HLzW       | 3.1   | 4.0    | 4.5    | 5.0     |

    # Tabelle NA.D.3
    - when: unit in ('Mz', 'KS') and mortar in ('NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa')
      table:
        rows: [strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |        | NM_II | NM_IIa | NM_III | NM_IIIa |
          | 4      | 2.8   | -      | -      | -       |
          | 6      | 3.6   | 4.0    | -      | -       |
          | 8      | 4.2   | 4.7    | -      | -       |
          | 10     | 4.8   | 5.4    | 6.0    | -       |
          | 12     | 5.4   | 6.0    | 6.7    | 7.5     |
          | 16     | 6.4   | 7.1    | 8.0    | 8.9     |
          | 20     | 7.2   | 8.1    | 9.1    | 10.1    |
          | 28     | 8.8   | 9.9    | 11.0   | 12.4    |
          | 36     | 10.2  | 11.4   | 12.7   | 14.3    |
          | 48, 60 | 10.2  | 11.4   | 15.1   | 16.9    |

    # Tabelle NA.D.4, the classes that manufacturers publish
    - when: >-
        unit in ('KS_XL', 'KS_XL_N', 'KS_XL_E', 'KS_P', 'KS_L_P') and mortar == 'DM'
        and 12 <= strength_class <= 28
      table:
        rows: [strength_class]
        columns: [unit]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |    | KS_XL | KS_XL_N, KS_XL_E | KS_P | KS_L_P |
          | 12 | 9.4   | 7.0              | 7.0  | 5.6    |
          | 16 | 11.2  | 8.8              | 8.8  | 6.6    |
          | 20 | 12.9  | 10.5             | 10.5 | 7.6    |
          | 28 | 16.0  | 13.8             | 13.8 | 7.6    |

    # Tabelle NA.D.4, the other classes
    - when: >-
        unit in ('KS_XL', 'KS_XL_N', 'KS_XL_E', 'KS_P', 'KS_L_P') and mortar == 'DM'
        and (strength_class < 12 or strength_class > 28)
      evidence: recalled
      table:
        rows: [strength_class]
        columns: [unit]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |            | KS_XL | KS_XL_N, KS_XL_E | KS_P | KS_L_P |
          | 4          | 2.9   | 2.9              | 2.9  | 2.9    |
          | 6          | 4.0   | 4.0              | 4.0  | 3.7    |
          | 8          | 5.0   | 5.0              | 5.0  | 4.4    |
          | 10         | 6.0   | 6.0              | 6.0  | 5.0    |
          | 36, 48, 60 | 16.0  | 13.8             | 16.8 | 7.6    |

    # Clay and calcium silicate with lightweight mortar
    - when: unit in ('Mz', 'HLz', 'HLzW', 'HLzT2', 'KS', 'KS_L', 'KS_L_R') and mortar in ('LM21', 'LM36')
      table:
        rows: [strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |                    | LM21 | LM36 |
          | 2                  | 1.2  | 1.3  |
          | 4                  | 1.6  | 2.2  |
          | 6                  | 2.2  | 2.9  |
          | 8                  | 2.5  | 3.3  |
          | 10, 12, 16, 20, 28 | 2.8  | 3.3  |

    # Lightweight concrete and concrete with general-purpose mortar
    - when: unit in ('Hbl', 'Hbn', 'Vbl', 'Vbn') and mortar in ('NM_II', 'NM_IIa', 'NM_III', 'NM_IIIa')
      table:
        rows: [unit, strength_class]
        columns: [mortar]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          |          |    | NM_II | NM_IIa | NM_III, NM_IIIa |
          | Hbl, Hbn | 2  | 1.4   | 1.5    | 1.7             |
          |          | 4  | 2.2   | 2.4    | 2.6             |
          |          | 6  | 2.9   | 3.1    | 3.3             |
          |          | 8  | 2.9   | 3.7    | 4.0             |
          |          | 10 | 2.9   | 4.3    | 4.6             |
          |          | 12 | 2.9   | 4.8    | 5.1             |
          | Vbl      | 2  | 1.5   | 1.6    | 1.8             |
          |          | 4  | 2.5   | 2.7    | 3.0             |
          |          | 6  | 3.4   | 3.7    | 4.0             |
          |          | 8  | 3.4   | 4.5    | 5.0             |
          |          | 10 | 3.4   | 5.4    | 5.9             |
          |          | 12 | 3.4   | 6.1    | 6.7             |
          |          | 16 | 3.4   | 6.1    | 8.3             |
          |          | 20 | 3.4   | 6.1    | 9.8             |
          | Vbn      | 4  | 2.8   | 2.9    | 2.9             |
          |          | 6  | 3.6   | 4.0    | 4.0             |
          |          | 8  | 3.6   | 4.7    | 5.0             |
          |          | 10 | 3.6   | 5.4    | 6.0             |
          |          | 12 | 3.6   | 6.0    | 6.7             |
          |          | 16 | 3.6   | 6.0    | 8.0             |
          |          | 20 | 3.6   | 6.0    | 9.1             |

    # Lightweight concrete with lightweight mortar
    - when: unit in ('Hbl', 'Vbl', 'Vbl_S') and mortar in ('LM21', 'LM36')
      table:
        rows: [strength_class]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          | 2 | 1.4 |
          | 4 | 2.3 |
          | 6 | 3.0 |
          | 8 | 3.6 |

    # Autoclaved aerated concrete with thin-layer mortar
    - when: unit == 'PP' and mortar == 'DM'
      requires: aerated_concrete_in_table
      table:
        rows: [strength_class]
        unit: N/mm²
        outside: {de: Geben Sie f_k aus einer Zulassung an., en: Give f_k from an approval.}
        grid: |
          | 2 | 1.8 |
          | 4 | 3.0 |
          | 6 | 4.1 |
          | 8 | 5.1 |

    - when: otherwise
      out_of_scope:
        de: Für diesen Stein mit diesem Mörtel ist kein Tabellenwert hinterlegt. Geben Sie f_k aus Norm oder Zulassung an.
        en: No table value is stored for this unit with this mortar. Give f_k from the norm or an approval.

# By recall, PP 4-0.50 and PP 6-0.60 have less than their strength class gives.
- limits: aerated_concrete_in_table
  clause: NA.D
  evidence: recalled
  title: {de: Rohdichteklasse des Porenbetons, en: Density class of the aerated concrete}
  applies: density_class_known
  way_on:
    de: Für diese leichten Steine kann ein kleineres f_k gelten. Geben Sie es aus der Norm oder der Zulassung an.
    en: These light units may have a lower f_k. Give it from the norm or the approval.
  conditions:
    - check: aerated_concrete_dense_enough
      title: {de: "Weder PP 4 bis 0,50 noch PP 6 bis 0,60", en: Neither PP 4 up to 0.50 nor PP 6 up to 0.60}
      condition: not (strength_class == 4 and density_class <= 0.5 or strength_class == 6 and density_class <= 0.6)
