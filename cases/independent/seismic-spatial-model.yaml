format: 1
title: A tall house that is soft in torsion, by the spatial model
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
verify: [seismic-calculation]
site: {seismic_zone: 1, ground: A-R}
building: {importance: II, L_x: 10 m, L_y: 8 m, height: 10.2 m, cellar: no, attic: no, s_roof: 0.6 kN/m²}
judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  foot_governs: yes
  symmetric_stiffness_and_mass: no
  regular_plan: no
  regular_elevation: yes
  centres_aligned: yes
shared:
  storeys: {g_floor: 6 kN/m², q_floor: 2 kN/m², psi_2_floor: 0.3, storey_use: independent}
  walls: {t: 24 cm, h_ef: 2.6 m, g_wall: 4 kN/m², E: 6555 N/mm², f_k: 6.9 N/mm², f_vk0: 0.11 N/mm²,
    f_bz: 0.396 N/mm², N_Qk: 0 kN, imposed_category: A}
storeys:
  - {id: S1, h_storey: 3.4 m}
  - {id: S2, h_storey: 3.3 m}
  - {id: S3, h_storey: 3.3 m}
walls:
  - {id: W1, orientation: x, l: 6 m, x: 5 m, y: 2 m, N_Gk: 560 kN}
  - {id: W2, orientation: x, l: 5.5 m, x: 5 m, y: 5 m, N_Gk: 520 kN}
  - {id: W3, orientation: y, l: 5 m, x: 2.5 m, y: 4 m, N_Gk: 470 kN}
  - {id: W4, orientation: y, l: 5.5 m, x: 6.5 m, y: 4 m, N_Gk: 520 kN}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: pass
expected:
  building: {m_total: 233.48 t, torsion_route: spatial}
  x: {q: 1.5000, T_1: 0.17763 s, F_b: 116.46 kN, M_b: 926.74 kNm}
  y: {q: 1.5000, T_1: 0.20008 s, F_b: 116.65 kN, M_b: 926.54 kNm}
  W1/x: {V_seismic: 76.294 kN, M_seismic: 606.60 kNm}
  W1: {seismic_compression: 0.1059, seismic_shear: 0.2972}
  W2/x: {V_seismic: 56.400 kN, M_seismic: 445.98 kNm}
  W2: {seismic_compression: 0.09956, seismic_shear: 0.2552}
  W3/y: {V_seismic: 68.084 kN, M_seismic: 539.65 kNm}
  W3: {seismic_compression: 0.1260, seismic_shear: 0.3558}
  W4/y: {V_seismic: 77.265 kN, M_seismic: 611.72 kNm}
  W4: {seismic_compression: 0.1197, seismic_shear: 0.3360}
