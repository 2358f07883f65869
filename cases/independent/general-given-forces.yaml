format: 1
title: Walls with listed actions or with design forces
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [vertical-general, biaxial-bending]
source: {independent: tests/reference reproduces all values.}
shared:
  walls: {t: 0.24 m, a: 0.24 m, l: 4 m, h: 2.75 m, f_k: 5 N/mm², phi_inf: 1, lambda_c: 15, slab: concrete,
      held_sides: 2}
walls:
  - id: listed
    actions:
      - {id: G, category: permanent, n_k: 120 kN/m, m_k: 3 kNm/m}
      - {id: Q, category: B, n_k: 40 kN/m, m_k: 2 kNm/m}
  - {id: free, held_sides: 1, h: 2 m}
  - {id: free_bellied, held_sides: 1, h: 2 m, n_Ed: 20 kN/m, m_Ed: 0 kNm/m}
  - {id: slender, h_ef: 6.48 m, n_Ed: 50 kN/m, m_Ed: 0 kNm/m}
  - {id: too_slender, h_ef: 6.49 m, n_Ed: 50 kN/m, m_Ed: 0 kNm/m}
  - {id: tension, n_Ed: -5 kN/m, m_Ed: 0 kNm/m}
  - id: wind_listed
    t: 0.175 m
    a: 0.175 m
    position: exterior
    actions:
      - {id: G, category: permanent, n_k: 120 kN/m, m_k: 1 kNm/m}
      - {id: W, category: wind, m_k: 0.5 kNm/m}
  - id: wind_forgotten
    t: 0.175 m
    a: 0.175 m
    position: inner_leaf
    actions:
      - {id: G, category: permanent, n_k: 120 kN/m, m_k: 1 kNm/m}
  - id: party
    t: 0.175 m
    a: 0.175 m
    position: party_wall
    actions:
      - {id: G, category: permanent, n_k: 120 kN/m, m_k: 1 kNm/m}
  - {id: thin_given, t: 0.175 m, a: 0.175 m, position: exterior, n_Ed: 100 kN/m, m_Ed: 1 kNm/m}
  - {id: biaxial, n_Ed: 200 kN/m, m_Ed: 6 kNm/m, N_Ed: 800 kN, M_Ed: 400 kNm}
  - {id: biaxial_pier, l: 0.3 m, n_Ed: 200 kN/m, m_Ed: 6 kNm/m, N_Ed: 60 kN, M_Ed: 6 kNm}
given:
  free/head: {n_Ed: 10 kN/m, m_Ed: 0 kNm/m}
  free/middle: {n_Ed: 15 kN/m, m_Ed: 0.2 kNm/m}
  free/foot: {n_Ed: 20 kN/m, m_Ed: 0.8 kNm/m}
  free_bellied/middle: {m_Ed: 0.8 kNm/m}
expected:
  listed/head: {compression_across: 0.44396}
  free: {h_ef: 3.2660 m}
  free/foot: {phi_z: 0.36445}
  free_bellied/middle: {e_m: 0.048889 m}  # 0.8 / 20 + 2 · 2 / 450: mid-height governs, not the foot
  free/head: {phi_z: 0.90000}
  wind_listed: {wind_moment_included: pass}
  wind_forgotten: {wind_moment_included: fail}
  party: {wind_moment_included: pass}
  thin_given: {wind_moment_included: pass}
  slender: {slenderness_general: pass}
  too_slender: {slenderness_general: fail}
  tension/foot: {compression_across: fail}
  biaxial/foot: {compression_biaxial: 0.52288}
  biaxial/middle: {N_Rd_biaxial: 1234.6 kN}
  biaxial_pier/foot: {compression_biaxial: 1.2844}
