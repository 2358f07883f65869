# 567 kN is the required max-N load case, only without its combination named.
format: 1
norms: ['DIN EN 1996-1-1/NA:2019-12']
verify: [shear-wall, serviceability-in-plane]
shared:
  walls: {unit: KS P, strength_class: 12, mortar: DM, head_joints: unfilled, t: 24 cm, l: '3,00 m', h: '2,75 m', N_Gk: 320
      kN, N_Qk: 90 kN, imposed_category: A, V_Wk: 35 kN}
walls:
- {id: Kragarm, M_Wk: 190 kNm}
- {id: Eingespannt, shear_model: restrained, psi_v: '1,0'}
submitted:
  Kragarm: {N_Ed: 567 kN}
