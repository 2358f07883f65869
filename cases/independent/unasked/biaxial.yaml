format: 1
title: Bending about both axes fails where each alone passes
source: {independent: tests/reference reproduces all values.}
building: {height: 9 m}
shared:
  walls: {position: interior, t: 24 cm, a: 24 cm, l: 3 m, h: 2.5 m, held_sides: 2, slab: concrete, f_k: 5 N/mm²}
walls:
  - {id: W1, unit: KS, n_Ed: 300 kN/m, m_Ed: 12 kNm/m, N_Ed: 900 kN, M_Ed: 540 kNm, V_Ed: 0 kN}
expected_verdict: fail
expected:
  W1: {compression_in_plane: 0.73529}
  W1/head: {compression_across: 0.66176, compression_biaxial: 1.1029}
