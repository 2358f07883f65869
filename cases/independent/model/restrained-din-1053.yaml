format: 1
title: The least moment of a restrained wall, in a norm without a model of the restraint
source: {independent: The arithmetic stands in the comments.}
norms: [DIN 1053-1]
verify: [consistency]
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m, shear_model: restrained}
walls:
  # Fixed at both ends, the moment is at least 10 · 2.5/2/1.01 = 12.376 kNm.
  - {id: fits, actions: [{id: W, category: wind, V_k: -10 kN, M_k: -12.38 kNm}]}
  - {id: too_low, actions: [{id: W, category: wind, V_k: -10 kN, M_k: -12.37 kNm}]}
expected:
  fits: {action_moments_fit_shear: pass}
  too_low: {action_moments_fit_shear: out_of_scope}
