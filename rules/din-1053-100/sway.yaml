- defines: tilt
  clause: 8.4
  formula: 1 / (100 * sqrt(h_tot / 1 [m]))

- defines: sway_number
  clause: 8.4
  formula: h_tot * sqrt(N_total / EI)

- defines: sway_limit
  clause: 8.4
  branches:
    - when: n_storeys < 4
      formula: 0.2 + 0.1 * n_storeys
    - when: n_storeys >= 4
      formula: 0.6

- check: lateral_stiffness
  clause: 8.4
  title: {de: Seitensteifigkeit, en: Lateral stiffness}
  of: direction
  demand: sway_number
  capacity: sway_limit

- defines: second_order_negligible
  clause: 8.4
  formula: all(lateral_stiffness for direction) and (symmetric or (torsional_stiffness and constant_stiffness))

- proof: sway
  clause: 8.4
  title: {de: Unverschieblichkeit des Gebäudes, en: Sway of the building}
  of: building
  requires: one_building
  on_failure:
    de: Das Kriterium ist nicht erfüllt. Eine Berechnung nach Theorie II. Ordnung ist erforderlich.
    en: The criterion is not met. A second-order analysis is required.
  checks: [lateral_stiffness, torsional_stiffness, constant_stiffness]
