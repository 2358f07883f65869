format: 1
title: Partial factor, design strength, stiffness, shear strength and creep of masonry
source: {independent: tests/reference reproduces all values.}
examples:
  - {given: {situation: persistent, f_k: 5 N/mm²}, expected: {gamma_M: 1.5000, f_d: 2.8333 N/mm²}}
  - {given: {situation: accidental, f_k: 5 N/mm²}, expected: {gamma_M: 1.3000, f_d: 3.2692 N/mm²}}
  - {given: {situation: characteristic, f_k: 5 N/mm²}, expected: {gamma_M: 1.0000, f_d: 4.2500 N/mm²}}
  - {given: {situation: frequent, f_k: 5 N/mm²}, expected: {gamma_M: 1.0000, f_d: 4.2500 N/mm²}}
  - {given: {situation: quasi_permanent, f_k: 5 N/mm²}, expected: {gamma_M: 1.0000, f_d: 4.2500 N/mm²}}
  - {given: {situation: seismic, f_k: 5 N/mm²}, expected: {gamma_M: 1.2000, f_d: 3.5417 N/mm²}}
  - {given: {f_k: 5 N/mm², short_term_load: yes}, expected: {f_d: 3.3333 N/mm²}}
  - {given: {unit: Mz, strength_class: 12, mortar: M5, longitudinal_joint: yes}, expected: {f_k: 4.8000 N/mm²}}
  - {given: {mortar: NM I}, expected: {f_vk0: out_of_scope}}
  - {given: {mortar: M2.5}, expected: {f_vk0: 0.080000 N/mm²}}
  - {given: {mortar: M5}, expected: {f_vk0: 0.18000 N/mm²}}
  - {given: {mortar: M10}, expected: {f_vk0: 0.22000 N/mm²}}
  - {given: {mortar: M20}, expected: {f_vk0: 0.26000 N/mm²}}
  - {given: {mortar: DM}, expected: {f_vk0: 0.22000 N/mm²}}
  - {given: {mortar: LM 21}, expected: {f_vk0: 0.18000 N/mm²}}
  - {given: {mortar: LM 36}, expected: {f_vk0: 0.18000 N/mm²}}
  - given: {unit: Mz, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: HLz, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: HLzE, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: HLzW, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: HLzT2, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: LLz, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: PHLz, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 3300.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: KS, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: KS_L, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: KS_L_R, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.20000 N/mm²}
  - given: {unit: KS_P, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: KS_L_P, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.20000 N/mm²}
  - given: {unit: KS_XL, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: KS_XL_N, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: KS_XL_E, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: PP, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 1650.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: Hbl, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.20000 N/mm²}
  - given: {unit: Vbl, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - given: {unit: Vbl_S, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 2850.0 N/mm², f_bt_cal: 0.26000 N/mm²}
  - given: {unit: Hbn, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 7200.0 N/mm², f_bt_cal: 0.20000 N/mm²}
  - given: {unit: Vbn, strength_class: 8, f_k: 3 N/mm², grip_holes: no}
    expected: {E: 7200.0 N/mm², f_bt_cal: 0.32000 N/mm²}
  - {given: {unit: KS, strength_class: 20}, expected: {f_st: 25.000 N/mm², f_bt_cal: 0.65000 N/mm²}}
  - {given: {unit: PP, mortar: DM}, expected: {phi_inf: 0.50000, lambda_c: 20.000}}
  - {given: {unit: Vbn, mortar: M5}, expected: {phi_inf: 1.0000, lambda_c: 15.000}}
  - {given: {unit: HLz, mortar: M2.5}, expected: {phi_inf: 1.0000, lambda_c: 15.000}}
  - {given: {unit: HLz, mortar: M5}, expected: {phi_inf: 1.0000, lambda_c: 15.000}}
  - {given: {unit: Mz, mortar: M10}, expected: {phi_inf: 1.0000, lambda_c: 15.000}}
  - {given: {unit: Mz, mortar: M20}, expected: {phi_inf: 1.0000, lambda_c: 15.000}}
  - {given: {unit: HLz, mortar: LM21}, expected: {phi_inf: 2.0000, lambda_c: 10.000}}
  - {given: {unit: HLz, mortar: LM36}, expected: {phi_inf: 2.0000, lambda_c: 10.000}}
  - {given: {unit: PHLz, mortar: DM}, expected: {phi_inf: 2.0000, lambda_c: 10.000}}
  - {given: {unit: KS XL, mortar: DM}, expected: {phi_inf: 1.5000, lambda_c: 12.000}}
  - {given: {unit: Hbl, mortar: M5}, expected: {phi_inf: 2.0000, lambda_c: 10.000}}
  - {given: {unit: Mz, mortar: NM I}, expected: {phi_inf: out_of_scope, lambda_c: out_of_scope}}
  - {given: {phi_inf: 0.501}, expected: {lambda_c: 15.000}}
  - {given: {phi_inf: 1.001}, expected: {lambda_c: 12.000}}
  - {given: {phi_inf: 1.501}, expected: {lambda_c: 10.000}}
  - {given: {phi_inf: 2.001}, expected: {lambda_c: out_of_scope}}
