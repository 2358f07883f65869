format: 1
title: An irregular house by the multimodal method
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
verify: [seismic-calculation]
site: {seismic_zone: 1, ground: B-T}
building: {importance: II, L_x: 10 m, L_y: 8 m, height: 10.2 m, cellar: no, attic: no, s_roof: 0.6 kN/m²}
judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  foot_governs: yes
  symmetric_stiffness_and_mass: no
  regular_plan: no
  regular_elevation: no
  centres_aligned: yes
shared:
  storeys: {g_floor: 6 kN/m², q_floor: 2 kN/m², psi_2_floor: 0.3, storey_use: independent}
  walls: {t: 24 cm, h_ef: 2.6 m, g_wall: 4 kN/m², E: 6555 N/mm², f_k: 6.9 N/mm², f_vk0: 0.11 N/mm²,
    f_bz: 0.396 N/mm², N_Qk: 0 kN, imposed_category: A}
storeys:
  - {id: S1, h_storey: 3.6 m}
  - {id: S2, h_storey: 3.2 m}
  - {id: S3, h_storey: 3.2 m}
walls:
  - {id: W1, orientation: x, l: 6 m, x: 5 m, y: 0.12 m, N_Gk: 560 kN}
  - {id: W2, orientation: x, l: 5.5 m, x: 5 m, y: 7.88 m, N_Gk: 510 kN}
  - {id: W3, orientation: y, l: 5 m, x: 0.12 m, y: 4 m, N_Gk: 470 kN}
  - {id: W4, orientation: y, l: 5.5 m, x: 9.88 m, y: 4 m, N_Gk: 510 kN}
given:
  S3/x: {EI_storey: 20000 MNm²}
  S3/y: {EI_storey: 10000 MNm²}
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
expected_verdict: pass
expected:
  building: {m_total: 232.58 t, torsion_route: accurate}
  x: {q: 1.5000, T_1: 0.18007 s, F_b: 116.18 kN, M_b: 934.42 kNm}
  y: {q: 1.5000, T_1: 0.20484 s, F_b: 115.18 kN, M_b: 928.34 kNm}
  W1/x: {V_seismic: 68.629 kN, M_seismic: 552.00 kNm}
  W1: {seismic_compression: 0.1007, seismic_shear: 0.2702}
  W2/x: {V_seismic: 61.914 kN, M_seismic: 497.99 kNm}
  W2: {seismic_compression: 0.1042, seismic_shear: 0.2791}
  W3/y: {V_seismic: 61.758 kN, M_seismic: 497.71 kNm}
  W3: {seismic_compression: 0.1182, seismic_shear: 0.3156}
  W4/y: {V_seismic: 68.347 kN, M_seismic: 550.82 kNm}
  W4: {seismic_compression: 0.1107, seismic_shear: 0.3035}
