format: 1
title: Loads and limits that the simplified method must not overlook
norms: [DIN EN 1996-3/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {height: 11 m, h_tot: 8 m}
shared:
  walls: {position: interior, end_support: yes, top_storey: no, held_sides: 2, slab: concrete, t: 17.5 cm, a: 17.5 cm,
    l: 4 m, h: 2.63 m, l_f: 5.2 m, q_k: 2.7 kN/m², imposed_category: A, unit: KS L, strength_class: 12, mortar: NM IIa}
walls:
  - {id: other_span_on, n_Gk: 140 kN/m, n_Qk: 45 kN/m, end_support: no, l_f2: 6 m}
  - {id: other_span_over, n_Gk: 140 kN/m, n_Qk: 45 kN/m, end_support: no, l_f2: 6.01 m}
  - {id: in_service, n_Gk: 140 kN/m, n_Qk: 45 kN/m, situation: characteristic}
  - {id: in_accident, n_Gk: 140 kN/m, n_Qk: 45 kN/m, situation: accidental}
  - {id: whole_wall, N_Gk: 500 kN, N_Qk: 100 kN}
  - {id: slab_weight_only, n_Gk: 140 kN/m, n_Qk: 45 kN/m, t_slab: 18 cm}
  - {id: exterior, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior, w_k: 0.8 kN/m², g_wall: 3.5 kN/m²}
  - {id: least_load_on, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior, w_k: 0.8 kN/m², n_Gk_min: 140 kN/m}
  - {id: least_load_over, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior, w_k: 0.8 kN/m², n_Gk_min: 141 kN/m}
  - {id: buried, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior, h_e: 2.63 m}
  - {id: half_buried, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior, h_e: 2.62 m, w_k: 0.8 kN/m², g_wall: 3.5 kN/m²}
  - {id: light_shear, n_Gk: 140 kN/m, n_Qk: 45 kN/m, V_Wk: 20 kN, M_Wk: 80 kNm}
  - {id: heavy_shear, n_Gk: 185 kN/m, n_Qk: 45 kN/m, V_Wk: 60 kN, M_Wk: 450 kNm}
expected:
  other_span_on: {simplified_slab_span: pass}
  other_span_over: {simplified_slab_span: fail}
  in_service: {simplified_situation: fail}
  in_accident: {simplified_situation: pass}
  whole_wall: {vertical_resistance: 0.58566}
  slab_weight_only: {vertical_resistance: 0.72835, has_general_inputs: no}
  exterior: {n_Ed_min: 135.3975 kN/m}
  least_load_on: {minimum_load_wind: pass}
  least_load_over: {minimum_load_wind: out_of_scope}
  buried: {minimum_load_wind: not_applicable}
  half_buried: {minimum_load_wind: open}
  light_shear: {compression_biaxial_simplified: 0.75484}
  heavy_shear: {vertical_resistance: pass, compression_in_plane: pass, compression_biaxial_simplified: out_of_scope}
examples:
  - {given: {unit: Mz, strength_class: 12, mortar: NM IIa, t: 24 cm}, expected: {f_k: 6.000 N/mm²}}
  - {given: {unit: Mz, strength_class: 12, mortar: NM IIa, t: 24.1 cm}, expected: {f_k: 4.800 N/mm²}}
  - {given: {unit: KS, strength_class: 12, mortar: NM IIa, t: 36.5 cm}, expected: {f_k: 6.000 N/mm²}}
  - given: {unit: Mz, strength_class: 12, mortar: NM IIa, t: 36.5 cm, longitudinal_joint: no}
    expected: {f_k: 6.000 N/mm²}
