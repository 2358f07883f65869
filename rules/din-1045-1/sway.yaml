- limits: sway_criterion
  clause: 8.6.2
  title: {de: Voraussetzung der Steifigkeitskriterien, en: Condition of the stiffness criteria}
  way_on:
    de: Wände verstärken oder nach Theorie II. Ordnung mit gerissenen Querschnitten rechnen.
    en: Strengthen the walls, or make a second-order analysis with cracked sections.
  conditions:
    - check: bracing_uncracked
      title: {de: Aussteifung bleibt im Zustand I, en: Bracing stays uncracked}
      condition: uncracked_in_service

- defines: sway_number
  clause: 8.6.2
  formula: h_tot * sqrt(N_total / EI)

- defines: sway_limit
  clause: 8.6.2
  branches:
    - when: n_storeys < 4
      evidence: recalled
      formula: 0.2 + 0.1 * n_storeys
    - when: n_storeys >= 4
      formula: 0.6

- defines: torsion_number
  clause: 8.6.2
  formula: 1 / (sqrt(k_T / polar_load) / h_tot + sqrt(GI_T / polar_load) / 2.28)

- defines: torsion_limit
  clause: 8.6.2
  formula: sway_limit

- check: lateral_stiffness
  clause: 8.6.2
  title: {de: Seitensteifigkeit, en: Lateral stiffness}
  of: direction
  demand: sway_number
  capacity: sway_limit

- check: torsional_stiffness
  clause: 8.6.2
  title: {de: Verdrehsteifigkeit, en: Torsional stiffness}
  applies: not symmetric
  demand: torsion_number
  capacity: torsion_limit

- defines: second_order_negligible
  clause: 8.6.2
  requires: sway_criterion
  formula: all(lateral_stiffness for direction) and (symmetric or (torsional_stiffness and constant_stiffness))

- proof: sway
  clause: 8.6.2
  title: {de: Unverschieblichkeit des Gebäudes, en: Sway of the building}
  of: building
  requires: [one_building, sway_criterion]
  on_failure:
    de: Das Kriterium ist nicht erfüllt. Eine Berechnung nach Theorie II. Ordnung ist erforderlich.
    en: The criterion is not met. A second-order analysis is required.
  checks: [lateral_stiffness, torsional_stiffness, constant_stiffness]
