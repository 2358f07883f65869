format: 1
title: Gaping and bending about both axes under stated forces
source: {independent: The arithmetic stands in the comments.}
shared:
  # t · f_d = 0.24 · 0.85 · 6000/1.5 = 816 kN/m; Φ_2 = 0.85 − 0.0011 · 10² = 0.74; n_Rd = 603.84 kN/m
  examples: {height: 9 m, position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, held_sides: 2, f_k: 6 N/mm²,
    slab: concrete, a: 24 cm, l_f: 5.4 m, end_support: no, top_storey: no, q_k: 2 kN/m², imposed_category: A,
    sigma_0: 1.6 N/mm², f_vk0: 0.2 N/mm², N_Ed: 250 kN, V_Ed: 20 kN}
examples:
  # e = 0.95; l_c = 1.5 · (3 − 1.9) = 1.65; σ = 2 · 250/(0.24 · 1.65) = 1262.6; ε = σ/E · (3/1.65 − 1), over 10⁻⁴.
  # E is 3000 · 1600 under DIN 1053-1, and else 1000 · 6000.
  - {norm: DIN 1053-1, given: {situation: characteristic, M_Ed: 237.5 kNm}, expected: {edge_strain_in_plane: 2.1522}}
  - {norm: DIN 1053-100, given: {M_Ed: 237.5 kNm}, expected: {design_gaping_in_plane: 0.9500, design_edge_strain: 1.7218}}
  - {norm: DIN EN 1996-1-1/NA, given: {M_Ed: 237.5 kNm}, expected: {design_gaping_in_plane: 0.9500, design_edge_strain: 1.7218}}
  # The joint opens beyond e = l/6 = 125/250.
  - {norm: DIN 1053-1, given: {situation: characteristic, M_Ed: 125 kNm}, expected: {edge_strain_in_plane: not_applicable}}
  - {norm: DIN 1053-1, given: {situation: characteristic, M_Ed: 126 kNm}, expected: {edge_strain_in_plane: pass}}
  - {norm: DIN 1053-100, given: {M_Ed: 125 kNm}, expected: {design_edge_strain: not_applicable}}
  - {norm: DIN 1053-100, given: {M_Ed: 126 kNm}, expected: {design_edge_strain: pass}}
  - {norm: DIN EN 1996-1-1/NA, given: {M_Ed: 125 kNm}, expected: {design_edge_strain: not_applicable}}
  - {norm: DIN EN 1996-1-1/NA, given: {M_Ed: 126 kNm, f_vk0: 0.005 N/mm²}, expected: {design_edge_strain: pass}}
  # The strain matters only where the bond carries shear.
  - {norm: DIN EN 1996-1-1/NA, given: {M_Ed: 237.5 kNm, V_Ed: 0 kN}, expected: {design_edge_strain: not_applicable}}
  - {norm: DIN EN 1996-1-1/NA, given: {M_Ed: 237.5 kNm, f_vk0: 0 N/mm²}, expected: {design_edge_strain: not_applicable}}
  # Φ_y = 1 − 2 · 0.45/3 = 0.7. 300/(0.7 · 603.84 · 3); at the head Φ = 1 − 2 · 0.03/0.24, and 300/(0.7 · 612 · 3).
  - {norm: DIN 1053-100, given: {method: simplified, N_Ed: 300 kN, M_Ed: 135 kNm}, expected: {compression_biaxial_simplified: 0.23658}}
  - {norm: DIN 1053-100, given: {section: head, N_Ed: 300 kN, M_Ed: 135 kNm, m_Ed: 3 kNm/m}, expected: {compression_biaxial: 0.23343}}
  # The same moment with the line load: Φ_y = 1 − 2 · 135/600/3 = 0.85; 600/(0.85 · 603.84 · 3).
  - {norm: DIN EN 1996-3/NA, given: {section: middle, n_Ed: 200 kN/m, N_Ed: 300 kN, M_Ed: 135 kNm}, expected: {biaxial_with_line_load: 0.38966}}
  # It is made beyond 1.01 · 300/3 = 101.
  - {norm: DIN EN 1996-3/NA, given: {section: middle, n_Ed: 101 kN/m, N_Ed: 300 kN, M_Ed: 135 kNm}, expected: {biaxial_with_line_load: not_applicable}}
  - {norm: DIN EN 1996-3/NA, given: {section: middle, n_Ed: 101.1 kN/m, N_Ed: 300 kN, M_Ed: 135 kNm}, expected: {biaxial_with_line_load: pass}}
  # On 18 of 24 cm: 1262.6/0.75/1600, and 0.23658/0.75.
  - {norm: DIN 1053-1, given: {situation: characteristic, a: 18 cm, M_Ed: 237.5 kNm}, expected: {edge_stress_on_bearing_depth: 1.0522, bears_in_part: yes}}
  - {norm: DIN 1053-100, given: {method: simplified, a: 18 cm, N_Ed: 300 kN, M_Ed: 135 kNm}, expected: {biaxial_on_bearing_depth: 0.31544}}
  - {given: {a: 24 cm}, expected: {bears_in_part: no}}
  # With the line load: (600/0.72 + 237.5 · 6/(0.24 · 3²))/1600. It is made beyond 1.01 · 300/3.
  - {norm: DIN 1053-1, given: {situation: characteristic, n_Ed: 200 kN/m, M_Ed: -237.5 kNm}, expected: {edge_stress_with_line_load: 0.93316}}
  - {norm: DIN 1053-1, given: {situation: characteristic, n_Ed: 101 kN/m, N_Ed: 300 kN, M_Ed: 0 kNm}, expected: {edge_stress_with_line_load: not_applicable}}
  - {norm: DIN 1053-1, given: {situation: characteristic, n_Ed: 101.1 kN/m, N_Ed: 300 kN, M_Ed: 0 kNm}, expected: {edge_stress_with_line_load: pass}}
