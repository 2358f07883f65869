- defines: action_type
  clause: 4.1.1
  branches:
    - when: category in ('permanent', 'wall_weight')
      formula: "'permanent'"
    - when: category in ('accidental', 'accidental_snow')
      formula: "'accidental'"
    - when: category == 'seismic'
      formula: "'seismic'"
    - when: otherwise
      formula: "'variable'"

- defines: gamma_G
  clause: Tabelle NA.A.1.2(B)
  table:
    rows: [effect]
    grid: |
      | unfavourable | 1.35 |
      | favourable   | 1.00 |

- defines: gamma_Q
  clause: Tabelle NA.A.1.2(B)
  table:
    rows: [effect]
    grid: |
      | unfavourable | 1.50 |
      | favourable   | 0    |

- defines: psi_category
  clause: Tabelle NA.A.1.1
  branches:
    # Stairs and balconies take the row of the building that they serve, which `use` does not tell.
    - when: category == 'imposed' and use_tells_category
      table:
        rows: [use]
        grid: |
          | A1, A2, A3, B1, B2, B3             | 'living'   |
          | C1, C2, C3, C4, C5, C6, D1, D2, D3 | 'assembly' |
          | E1.1, E1.2, E2.1, T1, T2, T3, Z    | 'storage'  |
    - when: otherwise
      table:
        rows: [category, imposed_category]
        grid: |
          | A, B        | *    | 'living'         |
          | C, D        | *    | 'assembly'       |
          | E           | *    | 'storage'        |
          | F           | *    | 'light_vehicles' |
          | G           | *    | 'heavy_vehicles' |
          | H           | *    | 'roof'           |
          | imposed     | A, B | 'living'         |
          |             | C, D | 'assembly'       |
          |             | E    | 'storage'        |
          | snow        | *    | 'snow'           |
          | wind        | *    | 'wind'           |
          | temperature | *    | 'temperature'    |
          | settlement  | *    | 'settlement'     |

- defines: psi_0
  clause: Tabelle NA.A.1.1
  table:
    rows: [psi_category, altitude]
    grid: |
      | living         | *         | 0.7 |
      | assembly       | *         | 0.7 |
      | storage        | *         | 1.0 |
      | light_vehicles | *         | 0.7 |
      | heavy_vehicles | *         | 0.7 |
      | roof           | *         | 0   |
      | snow           | <= 1000 m | 0.5 |
      |                | > 1000 m  | 0.7 |
      | wind           | *         | 0.6 |
      | temperature    | *         | 0.6 |
      | settlement     | *         | 1.0 |

- defines: psi_1
  clause: Tabelle NA.A.1.1
  table:
    rows: [psi_category, altitude]
    grid: |
      | living         | *         | 0.5 |
      | assembly       | *         | 0.7 |
      | storage        | *         | 0.9 |
      | light_vehicles | *         | 0.7 |
      | heavy_vehicles | *         | 0.5 |
      | roof           | *         | 0   |
      | snow           | <= 1000 m | 0.2 |
      |                | > 1000 m  | 0.5 |
      | wind           | *         | 0.2 |
      | temperature    | *         | 0.5 |
      | settlement     | *         | 1.0 |

- defines: psi_2
  clause: Tabelle NA.A.1.1
  table:
    rows: [psi_category, altitude]
    grid: |
      | living         | *         | 0.3 |
      | assembly       | *         | 0.6 |
      | storage        | *         | 0.8 |
      | light_vehicles | *         | 0.6 |
      | heavy_vehicles | *         | 0.3 |
      | roof           | *         | 0   |
      | snow           | <= 1000 m | 0   |
      |                | > 1000 m  | 0.2 |
      | wind           | *         | 0   |
      | temperature    | *         | 0   |
      | settlement     | *         | 1.0 |
