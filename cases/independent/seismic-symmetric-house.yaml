format: 1
title: Four storeys on a symmetric plan
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
verify: [seismic-calculation]
site: {seismic_zone: 1, ground: C-S}
building: {importance: II, L_x: 10 m, L_y: 8 m, cellar: no, attic: no, s_roof: 0.6 kN/m²}
judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  foot_governs: yes
  symmetric_stiffness_and_mass: yes
  regular_plan: yes
  regular_elevation: yes
shared:
  storeys: {g_floor: 6 kN/m², q_floor: 2 kN/m², psi_2_floor: 0.3, storey_use: independent}
  walls: {t: 24 cm, h_ef: 2.6 m, g_wall: 4 kN/m², E: 6555 N/mm², f_k: 6.9 N/mm², f_vk0: 0.11 N/mm²,
    f_bz: 0.396 N/mm², N_Qk: 0 kN, imposed_category: A}
storeys:
  - {id: S1, h_storey: 2.8 m}
  - {id: S2, h_storey: 2.8 m}
  - {id: S3, h_storey: 2.8 m}
  - {id: S4, h_storey: 2.8 m}
walls:
  - {id: W1, orientation: x, l: 6 m, x: 5 m, y: 0.12 m, N_Gk: 720 kN}
  - {id: W2, orientation: x, l: 6 m, x: 5 m, y: 7.88 m, N_Gk: 720 kN}
  - {id: W3, orientation: y, l: 5 m, x: 0.12 m, y: 4 m, N_Gk: 600 kN}
  - {id: W4, orientation: y, l: 5 m, x: 9.88 m, y: 4 m, N_Gk: 600 kN}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: pass
expected:
  building: {m_total: 298.31 t, torsion_route: symmetric}
  x: {q: 1.5000, T_1: 0.20784 s, F_b: 126.78 kN, M_b: 1050.1 kNm}
  y: {q: 1.5000, T_1: 0.26565 s, F_b: 126.78 kN, M_b: 1050.1 kNm}
  W1/x: {V_seismic: 82.408 kN, M_seismic: 682.59 kNm}
  W1: {seismic_compression: 0.1271, seismic_shear: 0.3264}
  W2/x: {V_seismic: 82.408 kN, M_seismic: 682.59 kNm}
  W2: {seismic_compression: 0.1271, seismic_shear: 0.3264}
  W3/y: {V_seismic: 82.408 kN, M_seismic: 682.59 kNm}
  W3: {seismic_compression: 0.1596, seismic_shear: 0.3991}
  W4/y: {V_seismic: 82.408 kN, M_seismic: 682.59 kNm}
  W4: {seismic_compression: 0.1596, seismic_shear: 0.3991}
