- defines: E
  clause: Tabelle 3
  formula: K_E * f_k

- defines: K_E
  clause: Tabelle 3
  branches:
    - when: unit_material in ('clay', 'calcium_silicate')
      table:
        rows: [unit_material]
        grid: |
          | clay             | 1100 |
          | calcium_silicate | 950  |
    - when: otherwise
      evidence: recalled
      table:
        rows: [unit_material]
        grid: |
          | lightweight_concrete | 1600 |
          | concrete             | 2400 |
          | aerated_concrete     | 800  |

- defines: phi_inf
  clause: Tabelle 3
  branches:
    - when: unit_material == 'clay'
      formula: 1.0
    - when: otherwise
      evidence: recalled
      table:
        rows: [unit_material]
        grid: |
          | calcium_silicate     | 1.5 |
          | lightweight_concrete | 2.0 |
          | concrete             | 1.0 |
          | aerated_concrete     | 1.5 |

- defines: f_vk0
  clause: Tabelle 6
  table:
    rows: [mortar]
    unit: N/mm²
    grid: |
      | NM_I               | 0.02 |
      | NM_II              | 0.08 |
      | NM_IIa, LM21, LM36 | 0.18 |
      | NM_III, DM         | 0.22 |
      | NM_IIIa            | 0.26 |

# Calculations to this norm print the halved value as f_vk0, so a given one is halved only if the case names the joints.
- defines: f_vk0_joints
  clause: Tabelle 6
  branches:
    - when: bond_strength_is_for_filled_joints and head_joints == 'unfilled'
      formula: 0.5 * f_vk0
    - when: otherwise
      formula: f_vk0

- defines: f_bk
  clause: 9.9.5
  formula: strength_class * 1 [N/mm²]

- defines: f_bz
  clause: 9.9.5
  table:
    rows: [perforation, grip_holes]
    grid: |
      | hollow_block | *     | 0.025 * f_bk |
      | perforated   | *     | 0.033 * f_bk |
      | solid        | true  | 0.033 * f_bk |
      |              | false | 0.040 * f_bk |

- defines: f_vk_max
  clause: 8.9.5
  table:
    rows: [perforation, grip_holes]
    grid: |
      | hollow_block | *     | 0.012 * f_bk |
      | perforated   | *     | 0.016 * f_bk |
      | solid        | true  | 0.016 * f_bk |
      |              | false | 0.020 * f_bk |
