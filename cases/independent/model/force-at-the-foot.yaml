format: 1
title: A design force at the foot alone bounds the least load
source: {independent: The arithmetic stands in the comments.}
verify: [consistency]
walls:
  - {id: W, t: 24 cm, l: 2 m, h: 2.5 m, n_Gk_min: 50 kN/m}
given:
  W/foot: {n_Ed: 80 kN/m}
expected:
  W: {n_Gk_most: 80.00 kN/m, head_force_stated: no}  # the force at the foot
