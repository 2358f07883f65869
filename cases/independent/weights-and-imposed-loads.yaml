format: 1
title: Imposed loads, their reductions, and self-weight
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {imposed_area: 50 m², loaded_storeys: 5}
examples:
  - {given: {use: A1}, expected: {q_use: 1.0 kN/m², Q_use: 1.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: A2}, expected: {q_use: 1.5 kN/m², Q_use: not_applicable, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: A3}, expected: {q_use: 2.0 kN/m², Q_use: 1.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: B1}, expected: {q_use: 2.0 kN/m², Q_use: 2.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: B2}, expected: {q_use: 3.0 kN/m², Q_use: 3.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: B3}, expected: {q_use: 5.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: C1}, expected: {q_use: 3.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: C2}, expected: {q_use: 4.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: C3}, expected: {q_use: 5.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: C4}, expected: {q_use: 5.0 kN/m², Q_use: 7.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: C5}, expected: {q_use: 5.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: C6}, expected: {q_use: 7.5 kN/m², Q_use: 10.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: D1}, expected: {q_use: 2.0 kN/m², Q_use: 2.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: D2}, expected: {q_use: 5.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: D3}, expected: {q_use: 5.0 kN/m², Q_use: 7.0 kN, alpha_A: 0.900, alpha_n: 0.820}}
  - {given: {use: E1.1}, expected: {q_use: 5.0 kN/m², Q_use: 4.0 kN, alpha_A: 0.900, alpha_n: 1.000}}
  - {given: {use: E1.2}, expected: {q_use: 6.0 kN/m², Q_use: 7.0 kN, alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: E2.1}, expected: {q_use: 7.5 kN/m², Q_use: 10.0 kN, alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: T1}, expected: {q_use: 3.0 kN/m², Q_use: 2.0 kN, alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: T2}, expected: {q_use: 5.0 kN/m², Q_use: 2.0 kN, alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: T3}, expected: {q_use: 7.5 kN/m², Q_use: 3.0 kN, alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: Z}, expected: {q_use: 4.0 kN/m², Q_use: 2.0 kN, alpha_A: 0.700, alpha_n: 0.820}}
  - {given: {use: A2, imposed_area: 15 m², loaded_storeys: 1}, expected: {alpha_A: 1.000, alpha_n: 1.000}}
  - {given: {use: C1, imposed_area: 25 m², loaded_storeys: 3}, expected: {alpha_A: 1.000, alpha_n: 0.900}}
  - {given: {use: A2, partition_weight: 4 kN/m, reduce_A3: yes}, expected: {q_k: 2.700 kN/m²}}
  - {given: {use: A3, partition_weight: 0.01 kN/m}, expected: {q_k: 2.800 kN/m²}}
  - {given: {use: A3, partition_weight: 2 kN/m, reduce_A3: yes}, expected: {q_k: 2.300 kN/m²}}
  - {given: {use: A2, partition_weight: 5.01 kN/m}, expected: {q_k: out_of_scope}}
  - {given: {q_use: 4.99 kN/m², partition_weight: 1 kN/m}, expected: {q_partitions: 0.800 kN/m²}}
  - {given: {use: A2}, expected: {q_k: open}}
  - {given: {slab: concrete, t_slab: 18 cm}, expected: {g_k: 6.000 kN/m²}}
  - {given: {slab: concrete, t_slab: 20 cm, g_finishes: 2.2 kN/m²}, expected: {g_k: 7.200 kN/m²}}
  - {given: {slab: timber}, expected: {g_k: out_of_scope}}
  - {given: {density_class: 1.8, mortar: DM, t: 17.5 cm, plaster: gypsum, t_plaster: 3 cm}, expected: {g_wall: 3.5100 kN/m²}}
  - {given: {unit_weight: 18 kN/m³, t: 24 cm}, expected: {g_wall: open}}
  - {given: {density_class: 0.3, mortar: DM}, expected: {unit_weight: out_of_scope}}
  - {given: {density_class: 1.7}, expected: {unit_weight_guide: 17.50 kN/m³}}
  - {given: {density_class: 2.2}, expected: {unit_weight_guide: out_of_scope}}
