# The earthquake proof by calculation, with the walls as cantilevers. W2, W3 and W4 fail in shear;
# published/apartment-house-frame.yaml shows how frame action saves them.
format: 1
title: Mehrfamilienhaus, rechnerischer Erdbebennachweis
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
verify: [seismic-calculation]   # the source gives the loads of the earthquake only

site:
  seismic_zone: 2
  ground: C-S

building:
  importance: II
  L_x: 15.74 m
  L_y: 11.24 m
  torsion_condition_a: yes    # as the source affirms; or give height and walls_well_distributed
  cellar: yes
  cellar_stiff_box: yes
  attic: yes
  g_attic: 1.2 kN/m²
  s_roof: 0.45 kN/m²

judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  regular_plan: yes
  regular_elevation: yes
  symmetric_stiffness_and_mass: no
  centres_aligned: yes
  cellar_on_one_level: yes
  foot_governs: yes

shared:
  storeys:
    h_storey: 2.81 m
    A_void: 5.6676 m²         # the source's slab of 171.25 m² is smaller than the rectangle
    g_floor: 6.0 kN/m²
    q_floor: 2.7 kN/m²
    psi_2_floor: 0.3
    storey_use: independent
  walls:
    unit: KS P
    grip_holes: yes
    mortar: DM
    head_joints: unfilled
    lengthwise_strength_met: yes
    h_ef: 2.81 m              # no more than the storey height
    imposed_category: A

types:                        # g_wall is for a density of 2 t/m³
  KS20: {t: 17.5 cm, strength_class: 20, g_wall: 3.4335 kN/m²}
  KS12: {t: 24 cm, strength_class: 12, g_wall: 4.7088 kN/m²}

storeys:                      # between cellar and attic
  - id: EG
  - id: OG

# x and y are the centre of the wall. N_Ed is the source's, from its tributary areas.
walls:
  - {id: W1,  type: KS20, orientation: x, l: 1.01 m, x: 0.60 m,  y: 0.09 m,  N_Ed: 36.21 kN}
  - {id: W2,  type: KS20, orientation: x, l: 2.36 m, x: 3.05 m,  y: 0.09 m,  N_Ed: 108.87 kN}
  - {id: W3,  type: KS20, orientation: x, l: 2.83 m, x: 7.87 m,  y: 0.09 m,  N_Ed: 155.10 kN}
  - {id: W4,  type: KS20, orientation: x, l: 2.36 m, x: 12.69 m, y: 0.09 m,  N_Ed: 108.87 kN}
  - {id: W5,  type: KS20, orientation: x, l: 1.01 m, x: 15.15 m, y: 0.09 m,  N_Ed: 36.21 kN}
  - {id: W6,  type: KS20, orientation: y, l: 0.99 m, x: 15.65 m, y: 0.59 m,  N_Ed: 35.94 kN}
  - {id: W7,  type: KS20, orientation: y, l: 3.27 m, x: 15.65 m, y: 3.56 m,  N_Ed: 150.45 kN}
  - {id: W8,  type: KS20, orientation: y, l: 5.09 m, x: 15.65 m, y: 8.61 m,  N_Ed: 239.13 kN}
  - {id: W9,  type: KS20, orientation: x, l: 0.99 m, x: 15.16 m, y: 11.15 m, N_Ed: 39.36 kN}
  - {id: W10, type: KS20, orientation: x, l: 1.97 m, x: 12.53 m, y: 11.15 m, N_Ed: 154.11 kN}
  - {id: W11, type: KS20, orientation: x, l: 1.18 m, x: 9.84 m,  y: 11.15 m, N_Ed: 47.27 kN}
  - {id: W12, type: KS20, orientation: x, l: 1.18 m, x: 5.91 m,  y: 11.15 m, N_Ed: 47.98 kN}
  - {id: W13, type: KS20, orientation: x, l: 1.97 m, x: 3.21 m,  y: 11.15 m, N_Ed: 154.11 kN}
  - {id: W14, type: KS20, orientation: x, l: 0.99 m, x: 0.59 m,  y: 11.15 m, N_Ed: 39.36 kN}
  - {id: W15, type: KS20, orientation: y, l: 5.09 m, x: 0.09 m,  y: 8.61 m,  N_Ed: 239.13 kN}
  - {id: W16, type: KS20, orientation: y, l: 1.64 m, x: 0.09 m,  y: 4.37 m,  N_Ed: 79.77 kN}
  - {id: W17, type: KS20, orientation: y, l: 1.01 m, x: 0.09 m,  y: 2.43 m,  N_Ed: 58.71 kN}
  - {id: W18, type: KS20, orientation: y, l: 0.99 m, x: 0.09 m,  y: 0.59 m,  N_Ed: 36.23 kN}
  - {id: W19, type: KS12, orientation: y, l: 5.25 m, x: 7.87 m,  y: 2.73 m,  N_Ed: 351.55 kN}
  - {id: W20, type: KS12, orientation: y, l: 3.96 m, x: 6.50 m,  y: 9.17 m,  N_Ed: 244.22 kN}
  - {id: W21, type: KS12, orientation: y, l: 3.96 m, x: 9.25 m,  y: 9.17 m,  N_Ed: 317.50 kN}
  - {id: W22, type: KS12, orientation: x, l: 3.15 m, x: 7.87 m,  y: 5.35 m,  N_Ed: 233.13 kN}
  - {id: W23, type: KS20, orientation: y, l: 0.99 m, x: 2.90 m,  y: 0.59 m,  N_Ed: 48.75 kN}
  - {id: W24, type: KS20, orientation: y, l: 3.43 m, x: 2.90 m,  y: 3.64 m,  N_Ed: 224.43 kN}
  - {id: W25, type: KS20, orientation: y, l: 0.99 m, x: 12.84 m, y: 0.59 m,  N_Ed: 48.75 kN}
  - {id: W26, type: KS20, orientation: y, l: 3.43 m, x: 12.84 m, y: 3.64 m,  N_Ed: 224.43 kN}
  - {id: W27, type: KS20, orientation: x, l: 2.68 m, x: 3.52 m,  y: 5.35 m,  N_Ed: 259.78 kN}
  - {id: W28, type: KS20, orientation: x, l: 2.68 m, x: 12.23 m, y: 5.35 m,  N_Ed: 259.78 kN}

source: {source: ks-earthquake, place: section 5.2}
rounded: [l, x, y]
expected_verdict: fail
expected:
  building:
    A_walls: {printed: 12.68 m², instead: 12.69 m², reason: Lengths are printed rounded.}
    W_roof: 244 kN
    m_roof: 25 t
    m_total: 363 t
    x_s: 8.28 m
    y_s: 4.33 m
    l_s_squared: 31.17 m²
    torsion_route: accurate
  EG: {G_walls_lumped: 700 kN, Q_seismic: 69.36 kN, m_lumped: 183 t}
  OG: {G_walls_lumped: 350 kN, Q_seismic: 138.71 kN, m_storey: 155 t}
  x:
    q: 1.5
    T_1: 0.17 s
    S_d_1: 0.750 m/s²
    F_b: 272 kN
    e_0: 1.29 m
    e_1: 0.562 m
    e_2:
      printed: 2.698 m
      instead: 0.404 m
      reason: The source pairs the offset with the torsional radius of the other direction.
  y:
    T_1: 0.09 s
    S_d_1: 0.714 m/s²
    F_b: 259 kN
    e_0: 0.41 m
    e_1: 0.787 m
    e_2:
      printed: 0.131 m
      instead: 1.379 m
      reason: The source pairs the offset with the torsional radius of the other direction.
  W1:
    I_wall: 0.015 m⁴
    EI_wall: 139327 kNm²
    e_w_ratio: 0.29
    A_compressed: 0.11 m²
    l_cal_whole: 1.136 m
    shear_aspect: {printed: 5.62, instead: 5.56, reason: Eq. (5-36) misprints 5.62/1.01.}
    V_Ed: {printed: 2.28 kN, instead: 2.27 kN, reason: Lengths are printed rounded.}
    V_Rd: {printed: 19.74 kN, instead: 19.79 kN, reason: Lengths are printed rounded.}
    seismic_compression: pass
    seismic_shear: pass
  W2:
    V_Ed: {printed: 26.14 kN, instead: 26.20 kN, reason: Lengths are printed rounded.}
    V_Rd: {printed: 16.66 kN, instead: 16.62 kN, reason: Lengths are printed rounded.}
    seismic_compression: pass
    seismic_shear: fail
  W3:
    V_Ed: {printed: 43.11 kN, instead: 42.96 kN, reason: Lengths are printed rounded.}
    V_Rd: {printed: 29.80 kN, instead: 30.49 kN, reason: Lengths are printed rounded.}
    seismic_compression: pass
    seismic_shear: fail
  W4:
    V_Ed: {printed: 26.14 kN, instead: 26.20 kN, reason: Lengths are printed rounded.}
    V_Rd: {printed: 16.66 kN, instead: 16.62 kN, reason: Lengths are printed rounded.}
    seismic_compression: pass
    seismic_shear: fail
  W15:
    seismic_shear: pass
    V_Ed:
      printed: 63.95 kN
      instead: 77.83 kN
      reason: Follows from the pairing in e_2. The source's base shear, from masses rounded to 363 t, gives 77.9 kN.
