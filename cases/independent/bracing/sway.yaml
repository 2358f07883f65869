format: 1
title: Tilt and sway criteria at their limits
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 16 m}
    expected: {tilt: 0.0025000}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {n_storeys: 1}
    expected: {sway_limit: 0.3000}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {n_storeys: 3}
    expected: {sway_limit: 0.5000}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {n_storeys: 4}
    expected: {sway_limit: 0.6000}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {n_storeys: 5}
    expected: {sway_limit: 0.6000}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 12 m, N_total: 10 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 12 m, N_total: 10.01 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes}
    expected: {second_order_negligible: no}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 12 m, N_total: 10 MN, EI: 5000 MNm², direction: x}
    expected: {sway_number: 0.53666}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 400000 MNm⁴, polar_load: 300 MNm²}
    expected: {second_order_negligible: yes}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 40000 MNm⁴, polar_load: 300 MNm²}
    expected: {second_order_negligible: no}
  - norm: DIN 1053-100
    given: {height: 16 m}
    expected: {tilt: 0.0025000}
  - norm: DIN 1053-100
    given: {n_storeys: 1}
    expected: {sway_limit: 0.3000}
  - norm: DIN 1053-100
    given: {n_storeys: 3}
    expected: {sway_limit: 0.5000}
  - norm: DIN 1053-100
    given: {n_storeys: 4}
    expected: {sway_limit: 0.6000}
  - norm: DIN 1053-100
    given: {n_storeys: 5}
    expected: {sway_limit: 0.6000}
  - norm: DIN 1053-100
    given: {height: 12 m, N_total: 10 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN 1053-100
    given: {height: 12 m, N_total: 10.01 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes}
    expected: {second_order_negligible: no}
  - norm: DIN 1053-100
    given: {height: 12 m, N_total: 10 MN, EI: 5000 MNm², direction: x}
    expected: {sway_number: 0.53666}
  - norm: DIN 1053-100
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 400000 MNm⁴, polar_load: 300 MNm²}
    expected: {second_order_negligible: yes}
  - norm: DIN 1053-100
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 40000 MNm⁴, polar_load: 300 MNm²}
    expected: {second_order_negligible: no}
  - norm: DIN 1045-1
    given: {n_storeys: 1}
    expected: {sway_limit: 0.3000}
  - norm: DIN 1045-1
    given: {n_storeys: 3}
    expected: {sway_limit: 0.5000}
  - norm: DIN 1045-1
    given: {n_storeys: 4}
    expected: {sway_limit: 0.6000}
  - norm: DIN 1045-1
    given: {n_storeys: 5}
    expected: {sway_limit: 0.6000}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes, uncracked_in_service: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10.01 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes, uncracked_in_service: yes}
    expected: {second_order_negligible: no}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10 MN, EI: 5000 MNm², direction: x}
    expected: {sway_number: 0.53666}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 400000 MNm⁴, polar_load: 300 MNm², uncracked_in_service: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 40000 MNm⁴, polar_load: 300 MNm², uncracked_in_service: yes}
    expected: {second_order_negligible: no}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, n_storeys: 4, k_T: 200000 MNm⁴, GI_T: 900 MNm², polar_load: 300 MNm²}
    expected: {torsion_number: 0.14158, torsion_limit: 0.22143}
  - norm: DIN 1045-1
    given: {height: 12 m, n_storeys: 4, k_T: 200000 MNm⁴, GI_T: 900 MNm², polar_load: 300 MNm²}
    expected: {torsion_number: 0.34349, torsion_limit: 0.6000}
  - norm: DIN 1045-1
    given: {height: 12 m, N_total: 10 MN, EI: 4000 MNm², n_storeys: 4, symmetric: yes, uncracked_in_service: no}
    expected: {second_order_negligible: out_of_scope}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 8000 MNm², n_storeys: 4, direction: x}
    expected: {sway_number: 0.21600, sway_limit: 0.22143}
  - norm: DIN EN 1992-1-1/NA
    given: {n_storeys: 4, uncracked_bracing: yes}
    expected: {sway_limit: 0.44286}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 8000 MNm², n_storeys: 4, symmetric: yes, regular_bracing: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 7800 MNm², n_storeys: 4, symmetric: yes, regular_bracing: yes}
    expected: {second_order_negligible: no}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 8000 MNm², n_storeys: 4, symmetric: yes, regular_bracing: no}
    expected: {second_order_negligible: out_of_scope}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 400000 MNm⁴, polar_load: 300 MNm², regular_bracing: yes}
    expected: {second_order_negligible: yes}
  - norm: DIN EN 1992-1-1/NA
    given: {height: 12 m, N_total: 10 MN, EI: 9000 MNm², n_storeys: 4, k_T: 40000 MNm⁴, polar_load: 300 MNm², regular_bracing: yes}
    expected: {second_order_negligible: no}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {N_total: 10 MN, r2_plan: 20 m², r2_walls: 30 m²}
    expected: {polar_load: 300.00 MNm²}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {N_total: 10 MN, r2_plan: 30 m², r2_walls: 20 m²}
    expected: {polar_load: 300.00 MNm²}
  - norm: DIN EN 1996-1-1/NA:2019-12
    given: {height: 5 m, h_tot: 6 m}
    expected: {h_roof: 0.000 m}
