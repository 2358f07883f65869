format: 1
title: Bending in plane, shear in and out of plane
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {t: 0.24 m, h: 2.75 m, f_k: 6 N/mm², f_vk0: 0.22 N/mm², f_bt_cal: 0.48 N/mm²}
examples:
  - given: {l: 3 m, N_Ed: 150 kN, M_Ed: 30 kNm}
    expected: {N_Rd: 2121.6 kN, f_vk: 0.19333 N/mm², c: 1.0000, V_Rd: 92.800 kN}
  - given: {l: 3 m, N_Ed: 150 kN, M_Ed: 30 kNm, shear_from_wind: yes, head_joints: filled}
    expected: {N_Rd: 2121.6 kN, f_vk: 0.25866 N/mm², c: 1.0000, V_Rd: 139.68 kN}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: -180 kNm}
    expected: {N_Rd: 652.80 kN, f_vk: 0.38459 N/mm², c: 1.1875, V_Rd: 62.181 kN}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 180 kNm, shear_from_wind: yes}
    expected: {N_Rd: 652.80 kN, f_vk: 0.38459 N/mm², c: 1.1875, V_Rd: 82.888 kN}
  - given: {l: 1 m, N_Ed: 0.5 kN, M_Ed: 0.24 kNm}
    expected: {N_Rd: 32.640 kN, f_vk: 0.12389 N/mm², c: 1.5000, V_Rd: 0.79289 kN}
  - given: {l: 0.3 m, N_Ed: 40 kN, M_Ed: 2 kNm}
    expected: {N_Rd: 149.49 kN, f_vk: 0.31726 N/mm², c: 1.5000, V_Rd: 10.152 kN}
  - given: {l: 2 m, N_Ed: 900 kN, M_Ed: 400 kNm, overlap_ratio: 0.2, h_u: 0.5 m, l_u: 0.5 m}
    expected: {N_Rd: 906.67 kN, f_vk: 0.51513 N/mm², c: 1.1875, V_Rd_crushing: 28.070 kN, V_Rd: 28.070 kN}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 100 kNm, overlap_ratio: 0.39, h_u: 0.5 m, l_u: 1 m}
    expected: {N_Rd: 1088.0 kN, f_vk: 0.32773 N/mm², c: 1.1875, V_Rd_crushing: 321.85 kN, V_Rd: 88.314 kN}
  - given: {l: 3 m, N_Ed: 60 kN, M_Ed: 10 kNm, h_u: 0.625 m, l_u: 0.25 m, g_wall: 4 kN/m²}
    expected: {N_Rd: 2176.0 kN, f_vk: 0.14333 N/mm², c: 1.0000, V_Rd_tipping: 9.4909 kN, V_Rd: 9.4909 kN}
  - given: {l: 3 m, N_Ed: 60 kN, M_Ed: 10 kNm, h_u: 0.625 m, l_u: 0.25 m, head_joints: filled}
    expected: {N_Rd: 2176.0 kN, f_vk: 0.23400 N/mm², c: 1.0000, V_Rd: 112.32 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, e_o: 0.1 m}
    expected: {lambda_v: 1.7500, e_w: 0.46667 m, N_Rd: 870.40 kN, f_vk: 0.35013 N/mm², c: 1.3750, V_Rd: 65.189 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: -40 kN, e_o: -0.1 m, N_w: 25 kN,
      shear_from_wind: yes}
    expected: {lambda_v: 1.0312, e_w: 0.27500 m, N_Rd: 1183.2 kN, f_vk: 0.32773 N/mm², c: 1.0156, V_Rd: 103.26 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, e_o: -0.3 m}
    expected: {lambda_v: 0.68750, e_w: 0.30000 m, N_Rd: 1142.4 kN, f_vk: 0.32773 N/mm², c: 1.0000, V_Rd: 104.87 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, psi_v: 1}
    expected: {lambda_v: 1.3750, e_w: 0.36667 m, N_Rd: 1033.6 kN, f_vk: 0.33257 N/mm², c: 1.1875, V_Rd: 85.138 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, psi_v: 0.5, e_o: -0.4 m}
    expected: {lambda_v: 0.68750, e_w: 0.40000 m, N_Rd: 979.20 kN, f_vk: 0.33787 N/mm², c: 1.0000, V_Rd: 97.307 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, e_o: -0.1 m, e_u: 0.3 m}
    expected: {lambda_v: 1.0312, e_w: 0.30000 m, N_Rd: 1142.4 kN, f_vk: 0.32773 N/mm², c: 1.0156, V_Rd: 103.26 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, e_o: 0.4 m, e_u: 0.1 m}
    expected: {lambda_v: 1.8333, e_w: 0.40000 m, N_Rd: 979.20 kN, f_vk: 0.33787 N/mm², c: 1.4167, V_Rd: 68.687 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, e_o: -0.3 m, e_u: 0.3 m}
    expected: {lambda_v: 0.68750, e_w: 0.30000 m, N_Rd: 1142.4 kN, f_vk: 0.32773 N/mm², c: 1.0000, V_Rd: 104.87 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 40 kN, N_above: 220 kN, e_above: 0.2 m,
      N_slab: 55 kN, e_slab: -0.5 m, N_w: 25 kN}
    expected: {e_o: 0.060000 m, lambda_v: 1.5812, e_w: 0.42167 m, N_Rd: 943.84 kN, f_vk: 0.34159 N/mm², c: 1.2906,
      V_Rd: 73.473 kN}
  - given: {shear_model: restrained, l: 2 m, N_Ed: 300 kN, V_Ed: 0 kN, e_o: -0.2 m, N_w: 30 kN}
    expected: {e_foot: -0.18000 m, e_w: 0.20000 m}
  - given: {l: 2 m, N_Ed: 100 kN, M_Ed: 100 kNm}
    expected: {N_Rd: fail, V_Rd: fail}
  - given: {l: 2 m, N_Ed: 0 kN, M_Ed: 0 kNm}
    expected: {N_Rd: fail}
  - given: {l: 2 m, N_Ed: -10 kN, M_Ed: 0 kNm}
    expected: {V_Rd: fail}
  - given: {l: 2 m, N_Ed: 960 kN, M_Ed: 480 kNm, overlap_ratio: 0.2}
    expected: {V_Rd_crushing: fail}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 100 kNm}
    expected: {V_Rd_crushing: not_applicable, V_Rd_tipping: not_applicable, psi_v: not_applicable}
  - given: {units_lie_flat: no}
    expected: {upright_units: open}
  - given: {overlap_ratio: 0.39}
    expected: {upright_units: open}
  - given: {h_u: 0.5 m}
    expected: {upright_units: open}
  - given: {l_u: 0.5 m}
    expected: {upright_units: open}
  - given: {l: 3 m, N_Ed: 10 kN, h_u: 0.625 m, l_u: 0.25 m, g_wall: 4 kN/m²}
    expected: {V_Rd_tipping: 0.00000 kN}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 50 kNm}
    expected: {sigma_edge: 0.93750 N/mm², edge_strain: 0.00000}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 120 kNm}
    expected: {sigma_edge: 1.3889 N/mm², edge_strain: 0.000025720}
  - given: {l: 2 m, N_Ed: 300 kN, M_Ed: 200 kNm}
    expected: {sigma_edge: 2.5000 N/mm², edge_strain: 0.00041667}
  - given: {section: foot, n_Ed: 100 kN/m, m_Ed: 2 kNm/m, a: 0.24 m, head_joints: filled}
    expected: {t_c_lin: 0.24000 m, f_vk_out: 0.47000 N/mm², v_Rd: 50.133 kN/m}
  - given: {section: foot, n_Ed: 100 kN/m, m_Ed: 8 kNm/m, a: 0.24 m, head_joints: unfilled}
    expected: {t_c_lin: 0.12000 m, f_vk_out: 0.64667 N/mm², v_Rd: 34.489 kN/m}
  - given: {section: foot, n_Ed: 100 kN/m, m_Ed: 1 kNm/m, a: 0.16 m, head_joints: unfilled}
    expected: {t_c_lin: 0.16000 m, f_vk_out: 0.52167 N/mm², v_Rd: 37.096 kN/m}
  - given: {section: foot, n_Ed: 100 kN/m, m_Ed: 8 kNm/m, a: 0.24 m, head_joints: unfilled, l: 2 m, N_Ed: 200 kN,
      M_Ed: 120 kNm}
    expected: {t_c_lin: 0.12000 m, f_vk_out: 0.98000 N/mm², v_Rd: 31.360 kN/m}
