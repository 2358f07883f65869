- limits: sway_criterion
  clause: 5.8.3.3
  evidence: recalled
  title: {de: Voraussetzung der Steifigkeitskriterien, en: Condition of the stiffness criteria}
  way_on: {de: Nach Theorie II. Ordnung rechnen., en: Make a second-order analysis.}
  conditions:
    - check: bracing_regular
      title: {de: Regelmäßige Aussteifung, en: Regular bracing}
      condition: regular_bracing

- defines: gamma_cE
  clause: 5.8.3.3
  evidence: recalled
  formula: 1.2

- defines: sway_number
  clause: 5.8.3.3
  evidence: recalled
  formula: N_total * h_tot**2 / (EI / gamma_cE)

- defines: sway_limit
  clause: 5.8.3.3
  evidence: recalled
  branches:
    - when: not uncracked_bracing
      formula: 0.31 * n_storeys / (n_storeys + 1.6)
    - when: uncracked_bracing
      formula: 0.62 * n_storeys / (n_storeys + 1.6)

- defines: torsion_number
  clause: 5.8.3.3
  formula: 1 / (sqrt(k_T / gamma_cE / polar_load) / h_tot + sqrt(GI_T / gamma_cE / polar_load) / 2.28)**2

- defines: torsion_limit
  clause: 5.8.3.3
  formula: 0.31 * n_storeys / (n_storeys + 1.6)

- check: lateral_stiffness
  clause: 5.8.3.3
  title: {de: Seitensteifigkeit, en: Lateral stiffness}
  of: direction
  demand: sway_number
  capacity: sway_limit

- check: torsional_stiffness
  clause: 5.8.3.3
  title: {de: Verdrehsteifigkeit, en: Torsional stiffness}
  applies: not symmetric
  demand: torsion_number
  capacity: torsion_limit

- defines: second_order_negligible
  clause: 5.8.3.3
  requires: sway_criterion
  formula: all(lateral_stiffness for direction) and (symmetric or (torsional_stiffness and constant_stiffness))

- proof: sway
  clause: 5.8.3.3
  title: {de: Unverschieblichkeit des Gebäudes, en: Sway of the building}
  of: building
  requires: [one_building, sway_criterion]
  on_failure:
    de: Das Kriterium ist nicht erfüllt. Eine Berechnung nach Theorie II. Ordnung ist erforderlich.
    en: The criterion is not met. A second-order analysis is required.
  checks: [lateral_stiffness, torsional_stiffness, constant_stiffness]
