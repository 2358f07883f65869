format: 1
title: Spectrum, behaviour factor and base shear
norms: [DIN 4149:2005-04]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 0.03 s}, expected: {S_d: 0.44800 m/s²}}
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 0.19 s}, expected: {S_d: 0.53333 m/s²}}
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 0.21 s}, expected: {S_d: 0.50794 m/s²}}
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 0.00 s}, expected: {S_d: 0.32000 m/s²}}
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 1.99 s}, expected: {S_d: 0.053601 m/s²}}
  - {given: {seismic_zone: 1, ground: A-R, importance: I, q: 1.5, T: 2.01 s}, expected: {S_d: 0.052804 m/s²}}
  - {given: {seismic_zone: 2, ground: B-R, importance: II, q: 2, T: 0.03 s}, expected: {S_d: 0.86250 m/s²}}
  - {given: {seismic_zone: 2, ground: B-R, importance: II, q: 2, T: 0.24 s}, expected: {S_d: 0.93750 m/s²}}
  - {given: {seismic_zone: 2, ground: B-R, importance: II, q: 2, T: 0.26 s}, expected: {S_d: 0.90144 m/s²}}
  - {given: {seismic_zone: 3, ground: C-R, importance: III, q: 1.5, T: 0.03 s}, expected: {S_d: 2.0160 m/s²}}
  - {given: {seismic_zone: 3, ground: C-R, importance: III, q: 1.5, T: 0.29 s}, expected: {S_d: 2.4000 m/s²}}
  - {given: {seismic_zone: 3, ground: C-R, importance: III, q: 1.5, T: 0.31 s}, expected: {S_d: 2.3226 m/s²}}
  - {given: {seismic_zone: 1, ground: B-T, importance: IV, q: 2, T: 0.03 s}, expected: {S_d: 0.60200 m/s²}}
  - {given: {seismic_zone: 1, ground: B-T, importance: IV, q: 2, T: 0.29 s}, expected: {S_d: 0.70000 m/s²}}
  - {given: {seismic_zone: 1, ground: B-T, importance: IV, q: 2, T: 0.31 s}, expected: {S_d: 0.67742 m/s²}}
  - {given: {seismic_zone: 1, ground: B-T, importance: IV, q: 2, T: 0.11 s}, expected: {S_d: 0.70000 m/s²}}
  - {given: {seismic_zone: 2, ground: C-T, importance: I, q: 1.5, T: 0.03 s}, expected: {S_d: 0.72000 m/s²}}
  - {given: {seismic_zone: 2, ground: C-T, importance: I, q: 1.5, T: 0.39 s}, expected: {S_d: 1.0000 m/s²}}
  - {given: {seismic_zone: 2, ground: C-T, importance: I, q: 1.5, T: 0.41 s}, expected: {S_d: 0.97561 m/s²}}
  - {given: {seismic_zone: 3, ground: C-S, importance: II, q: 2, T: 0.03 s}, expected: {S_d: 0.64500 m/s²}}
  - {given: {seismic_zone: 3, ground: C-S, importance: II, q: 2, T: 0.49 s}, expected: {S_d: 0.75000 m/s²}}
  - {given: {seismic_zone: 3, ground: C-S, importance: II, q: 2, T: 0.51 s}, expected: {S_d: 0.73529 m/s²}}
  - {given: {seismic_zone: 0}, expected: {a_g: 0.000 m/s², gamma_M_seismic: 1.200}}
  - given: {masonry_construction: unreinforced, longest_wall_aspect: 0.5, regular_elevation: yes}
    expected: {q: 1.5000}
  - given: {masonry_construction: unreinforced, longest_wall_aspect: 1.5, regular_elevation: yes}
    expected: {q: 1.7500}
  - given: {masonry_construction: unreinforced, longest_wall_aspect: 3, regular_elevation: yes}
    expected: {q: 2.0000}
  - given: {masonry_construction: unreinforced, longest_wall_aspect: 3, regular_elevation: no}
    expected: {q: 1.6000}
  - given: {masonry_construction: unreinforced, longest_wall_aspect: 1.5, regular_elevation: no}
    expected: {q: 1.5000}
  - given: {masonry_construction: confined, longest_wall_aspect: 1.5, regular_elevation: yes}
    expected: {q: 2.0000}
  - given: {masonry_construction: reinforced, longest_wall_aspect: 1.5, regular_elevation: no}
    expected: {q: 2.0000}
  - given: {ground: B-T, n_storeys: 3, T_1: 0.2 s, first_mode_suffices: yes, S_d_1: 0.8 m/s², m_total: 500 t}
    expected: {F_b: 400.00 kN}
  - given: {ground: B-T, n_storeys: 4, T_1: 0.6 s, first_mode_suffices: yes, S_d_1: 0.8 m/s², m_total: 500 t}
    expected: {F_b: 340.00 kN}
  - given: {ground: B-T, n_storeys: 4, T_1: 0.601 s, first_mode_suffices: yes, S_d_1: 0.8 m/s², m_total: 500 t}
    expected: {F_b: 400.00 kN}
  - given: {ground: B-T, regular_elevation: yes, regular_plan: yes, symmetric_stiffness_and_mass: no, T_1: 1.2 s}
    expected: {first_mode_suffices: yes}
  - given: {ground: B-T, regular_elevation: yes, regular_plan: yes, symmetric_stiffness_and_mass: no, T_1: 1.201 s}
    expected: {first_mode_suffices: no}
  - given: {ground: B-T, regular_elevation: yes, regular_plan: no, symmetric_stiffness_and_mass: yes, T_1: 0.3 s}
    expected: {first_mode_suffices: yes}
  - given: {ground: B-T, regular_elevation: yes, regular_plan: no, symmetric_stiffness_and_mass: no, T_1: 0.3 s}
    expected: {first_mode_suffices: no}
  - given: {ground: B-T, regular_elevation: no, regular_plan: yes, symmetric_stiffness_and_mass: yes, T_1: 0.3 s}
    expected: {first_mode_suffices: no}
  - given: {period_method: mueller_keintzel, h_tot: 6 m, EI: 9000 MNm², weight_inertia: 80 MNm²}
    expected: {T_1: 0.20000 s}
  - given: {period_method: mueller_keintzel, h_tot: 6 m, EI: 9000 MNm², weight_inertia: 80 MNm²,
      E_s_dyn: 150 MN/m², A_foundation: 100 m², I_foundation: 800 m⁴}
    expected: {C_k: 60.000 MN/m³, T_1: 0.20917 s}
  - {given: {top_floor: yes, storey_use: independent}, expected: {phi_use: 1.000}}
  - {given: {top_floor: no, storey_use: independent}, expected: {phi_use: 0.500}}
  - {given: {top_floor: no, storey_use: related}, expected: {phi_use: 1.000}}
  - {given: {top_floor: no, storey_use: storage}, expected: {phi_use: 1.000}}
