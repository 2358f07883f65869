format: 1
title: Materialwerte nach DIN 1053-1
norms: [DIN 1053-1:1996-11]
source:
  independent: >-
    tests/reference reproduces all values. Read from the tables as the clauses give them.
shared:
  examples: {t: 24 cm}
examples:
  - {given: {unit: Hbl, strength_class: 2, mortar: NM_I}, expected: {sigma_0: 0.30 N/mm²}}
  - {given: {unit: Hbl, strength_class: 2, mortar: NM_II}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 2, mortar: NM_IIa}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 2, mortar: NM_III}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 2, mortar: NM_IIIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PP, strength_class: 2, mortar: DM}, expected: {sigma_0: 0.60 N/mm²}}
  - {given: {unit: Hbl, strength_class: 2, mortar: LM21}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 2, mortar: LM36}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: NM_I}, expected: {sigma_0: 0.40 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: NM_II}, expected: {sigma_0: 0.70 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: NM_IIa}, expected: {sigma_0: 0.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: NM_III}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: NM_IIIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PP, strength_class: 4, mortar: DM}, expected: {sigma_0: 1.10 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: LM21}, expected: {sigma_0: 0.70 N/mm²}}
  - {given: {unit: Hbl, strength_class: 4, mortar: LM36}, expected: {sigma_0: 0.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: NM_I}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: NM_II}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: NM_IIa}, expected: {sigma_0: 1.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: NM_III}, expected: {sigma_0: 1.20 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: NM_IIIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PP, strength_class: 6, mortar: DM}, expected: {sigma_0: 1.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: LM21}, expected: {sigma_0: 0.70 N/mm²}}
  - {given: {unit: Hbl, strength_class: 6, mortar: LM36}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: NM_I}, expected: {sigma_0: 0.60 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: NM_II}, expected: {sigma_0: 1.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: NM_IIa}, expected: {sigma_0: 1.20 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: NM_III}, expected: {sigma_0: 1.40 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: NM_IIIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PP, strength_class: 8, mortar: DM}, expected: {sigma_0: 2.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: LM21}, expected: {sigma_0: 0.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 8, mortar: LM36}, expected: {sigma_0: 1.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: NM_I}, expected: {sigma_0: 0.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: NM_II}, expected: {sigma_0: 1.20 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: NM_IIa}, expected: {sigma_0: 1.60 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: NM_III}, expected: {sigma_0: 1.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: NM_IIIa}, expected: {sigma_0: 1.90 N/mm²}}
  - {given: {unit: PP, strength_class: 12, mortar: DM}, expected: {sigma_0: 2.20 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: LM21}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12, mortar: LM36}, expected: {sigma_0: 1.10 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: NM_I}, expected: {sigma_0: 1.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: NM_II}, expected: {sigma_0: 1.60 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: NM_IIa}, expected: {sigma_0: 1.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: NM_III}, expected: {sigma_0: 2.40 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: NM_IIIa}, expected: {sigma_0: 3.00 N/mm²}}
  - {given: {unit: PP, strength_class: 20, mortar: DM}, expected: {sigma_0: 3.20 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: LM21}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 20, mortar: LM36}, expected: {sigma_0: 1.10 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: NM_I}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 28, mortar: NM_II}, expected: {sigma_0: 1.80 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: NM_IIa}, expected: {sigma_0: 2.30 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: NM_III}, expected: {sigma_0: 3.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: NM_IIIa}, expected: {sigma_0: 3.50 N/mm²}}
  - {given: {unit: PP, strength_class: 28, mortar: DM}, expected: {sigma_0: 3.70 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: LM21}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: Hbl, strength_class: 28, mortar: LM36}, expected: {sigma_0: 1.10 N/mm²}}
  - {given: {unit: Hbl, strength_class: 36, mortar: NM_I}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 36, mortar: NM_II}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 36, mortar: NM_IIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 36, mortar: NM_III}, expected: {sigma_0: 3.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 36, mortar: NM_IIIa}, expected: {sigma_0: 4.00 N/mm²}}
  - {given: {unit: PP, strength_class: 36, mortar: DM}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 36, mortar: LM21}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 36, mortar: LM36}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: Hbl, strength_class: 48, mortar: NM_III}, expected: {sigma_0: 4.00 N/mm²}}
  - {given: {unit: Hbl, strength_class: 48, mortar: NM_IIIa}, expected: {sigma_0: 4.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 60, mortar: NM_III}, expected: {sigma_0: 4.50 N/mm²}}
  - {given: {unit: Hbl, strength_class: 60, mortar: NM_IIIa}, expected: {sigma_0: 5.00 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 2, mortar: DM}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: KS_L_P, strength_class: 4, mortar: DM}, expected: {sigma_0: 0.90 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 6, mortar: DM}, expected: {sigma_0: 1.20 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 8, mortar: DM}, expected: {sigma_0: 1.40 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 12, mortar: DM}, expected: {sigma_0: 1.80 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 20, mortar: DM}, expected: {sigma_0: 2.40 N/mm²}}
  - {given: {unit: KS_L_P, strength_class: 28, mortar: DM}, expected: {sigma_0: 2.40 N/mm²}}
  - {given: {unit: HLz, strength_class: 2, mortar: LM21}, expected: {sigma_0: 0.40 N/mm²}}
  - {given: {unit: HLz, strength_class: 2, mortar: LM36}, expected: {sigma_0: 0.40 N/mm²}}
  - {given: {unit: HLz, strength_class: 4, mortar: LM21}, expected: {sigma_0: 0.50 N/mm²}}
  - {given: {unit: KS, strength_class: 4, mortar: LM36}, expected: {sigma_0: 0.70 N/mm²}}
  - {given: {unit: KS, strength_class: 16, mortar: NM_IIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PHLz, strength_class: 12, mortar: DM}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: PHLz, strength_class: 12, mortar: NM_IIa}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: KS_XL, strength_class: 12, mortar: LM21}, expected: {sigma_0: out_of_scope}}
  - {given: {unit: KS, strength_class: 12, mortar: DM}, expected: {sigma_0: out_of_scope}}
  - given: {unit: Hbl, strength_class: 2, mortar: NM_IIa, t: 300 mm, position: exterior}
    expected: {sigma_0: 0.60 N/mm²}
  - given: {unit: Hbl, strength_class: 2, mortar: LM36, t: 300 mm, position: exterior}
    expected: {sigma_0: 0.60 N/mm²}
  - given: {unit: HLz, strength_class: 2, mortar: LM36, t: 300 mm, position: exterior}
    expected: {sigma_0: 0.40 N/mm²}
  - given: {unit: Hbl, strength_class: 2, mortar: NM_IIa, t: 299 mm, position: exterior}
    expected: {sigma_0: 0.50 N/mm²}
  - given: {unit: Hbl, strength_class: 2, mortar: NM_IIa, t: 300 mm, position: interior}
    expected: {sigma_0: 0.50 N/mm²}
  - given: {unit: Hbl, strength_class: 2, mortar: NM_II, t: 300 mm, position: exterior}
    expected: {sigma_0: 0.50 N/mm²}
  - given: {unit: Hbl, strength_class: 4, mortar: NM_IIa, t: 300 mm, position: exterior}
    expected: {sigma_0: 0.80 N/mm²}
  - {given: {unit: HLz, sigma_0: 1.2 N/mm²}, expected: {E: 4200 N/mm²}}
  - {given: {unit: KS, sigma_0: 1.2 N/mm²}, expected: {E: 3600 N/mm²}}
  - {given: {unit: Hbl, sigma_0: 1.2 N/mm²}, expected: {E: 6000 N/mm²}}
  - {given: {unit: Hbn, sigma_0: 1.2 N/mm²}, expected: {E: 9000 N/mm²}}
  - {given: {unit: PP, sigma_0: 1.2 N/mm²}, expected: {E: 3000 N/mm²}}
  - {given: {sigma_0: 1.2 N/mm²}, expected: {beta_R: 3.204 N/mm²}}
  - {given: {mortar: NM_I, head_joints: filled}, expected: {sigma_0HS: 0.0100 N/mm²}}
  - {given: {mortar: NM_I, head_joints: unfilled}, expected: {sigma_0HS: 0.0050 N/mm²}}
  - {given: {mortar: NM_II, head_joints: filled}, expected: {sigma_0HS: 0.0400 N/mm²}}
  - {given: {mortar: NM_II, head_joints: unfilled}, expected: {sigma_0HS: 0.0200 N/mm²}}
  - {given: {mortar: LM36, head_joints: filled}, expected: {sigma_0HS: 0.0900 N/mm²}}
  - {given: {mortar: LM36, head_joints: unfilled}, expected: {sigma_0HS: 0.0450 N/mm²}}
  - {given: {mortar: DM, head_joints: filled}, expected: {sigma_0HS: 0.1100 N/mm²}}
  - {given: {mortar: DM, head_joints: unfilled}, expected: {sigma_0HS: 0.0550 N/mm²}}
  - {given: {mortar: NM_IIIa, head_joints: filled}, expected: {sigma_0HS: 0.1300 N/mm²}}
  - {given: {mortar: NM_IIIa, head_joints: unfilled}, expected: {sigma_0HS: 0.0650 N/mm²}}
  - {given: {unit: Hbl, strength_class: 12}, expected: {tau_max: 0.1200 N/mm²}}
  - {given: {unit: HLz, strength_class: 12}, expected: {tau_max: 0.1440 N/mm²}}
  - {given: {unit: KS, strength_class: 12}, expected: {tau_max: 0.1440 N/mm²}}
  - {given: {unit: KS, grip_holes: no, strength_class: 12}, expected: {tau_max: 0.1680 N/mm²}}
