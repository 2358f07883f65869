format: 1
title: A shear wall that is strong enough still has its edge strain checked
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - {id: W1, unit: KS, strength_class: 12, mortar: NM_IIa, N_Gk: 400 kN, N_Qk: 0 kN, M_Wk: 320 kNm, V_Wk: 10 kN}
expected_verdict: fail
expected:
  W1: {edge_strain_in_plane: 1.3605, compression_in_plane: 0.98039}
