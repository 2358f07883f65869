# A cantilever with V = 25 kN cannot have M = 0 at its foot; V·h = 68.75 kNm.
format: 1
verify: [shear-wall]
walls:
- {id: W1, unit: KS P, strength_class: 12, mortar: DM, t: 24 cm, l: 1.5 m, h: 2.75 m, N_Gk: 150 kN, N_Qk: 30 kN, imposed_category: A,
  V_Wk: 25 kN, M_Wk: 0 kNm}
