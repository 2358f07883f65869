format: 1
title: Reduction factors, resistance and loads by the simplified method
source: {independent: tests/reference reproduces all values.}
shared:
  examples:
    t: 175 mm
    a: 175 mm
    h: 2.5 m
    l: 4 m
    l_f: 5 m
    f_k: 5 N/mm²
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    q_k: 2.7 kN/m²
    height: 11 m
examples:
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 6 m}
    expected: {phi_1: 0.60000, n_Rd: 476.94 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 3 m}
    expected: {phi_1: 0.67500, n_Rd: 476.94 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 6 m, f_k: 1.8 N/mm²}
    expected: {phi_1: 0.60000, n_Rd: 171.70 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 6 m, f_k: 1.79 N/mm²}
    expected: {phi_1: 0.40000, n_Rd: 121.72 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 3 m, f_k: 1.79 N/mm²}
    expected: {phi_1: 0.67500, n_Rd: 170.75 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, top_storey: yes}
    expected: {phi_1: 0.33300, n_Rd: 283.05 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, l_f: 7 m, centring: yes}
    expected: {phi_1: 0.67500, n_Rd: 476.94 kN/m}
  - norm: DIN EN 1996-3/NA:2012-01
    given: {t: 300 mm, a: 225 mm, top_storey: yes, centring: yes}
    expected: {phi_1: 0.33300, n_Rd: 283.05 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 6 m}
    expected: {phi_1: 0.45000, n_Rd: 382.50 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 3 m}
    expected: {phi_1: 0.67500, n_Rd: 476.94 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 6 m, f_k: 1.8 N/mm²}
    expected: {phi_1: 0.45000, n_Rd: 137.70 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 6 m, f_k: 1.79 N/mm²}
    expected: {phi_1: 0.30000, n_Rd: 91.290 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 3 m, f_k: 1.79 N/mm²}
    expected: {phi_1: 0.67500, n_Rd: 170.75 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, top_storey: yes}
    expected: {phi_1: 0.24975, n_Rd: 212.29 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, l_f: 7 m, centring: yes}
    expected: {phi_1: 0.67500, n_Rd: 476.94 kN/m}
  - norm: DIN EN 1996-3/NA:2019-12
    given: {t: 300 mm, a: 225 mm, top_storey: yes, centring: yes}
    expected: {phi_1: 0.24975, n_Rd: 212.29 kN/m}
  - {given: {end_support: no}, expected: {phi_1: not_applicable, phi_2: 0.72372, n_Rd: 358.85 kN/m}}
  # Small sections
  - {given: {t: 200 mm, a: 200 mm, l: 0.5 m}, expected: {n_Rd: 402.78 kN/m}}
  - {given: {t: 200 mm, a: 200 mm, l: 0.499 m}, expected: {n_Rd: 322.22 kN/m}}
  # No resistance left
  - {given: {t: 240 mm, a: 120 mm, h: 4.8 m, position: interior}, expected: {n_Rd: fail}}
  - {given: {t: 240 mm, a: 120 mm, h: 4.7 m, position: interior}, expected: {n_Rd: 2.1368 kN/m}}
  # Design load
  - {given: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, n_Sk: 4 kN/m}, expected: {n_Ed: 171.00 kN/m}}
  - {given: {n_Gk: 100 kN/m, n_Qk: 20 kN/m}, expected: {n_Ed: 165.00 kN/m}}
  - {given: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, load_shortcut: yes, q_k: 3 kN/m²}, expected: {n_Ed: 168.00 kN/m}}
  - {given: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, load_shortcut: yes, q_k: 3.01 kN/m²}, expected: {n_Ed: 165.00 kN/m}}
  - {given: {n_Gk: 100 kN/m, n_Qk: 20 kN/m, load_shortcut: yes, slab: timber}, expected: {n_Ed: 165.00 kN/m}}
  # Least load under wind
  - {given: {w_k: 0.8 kN/m², h: 2.75 m}, expected: {n_min_wind: 10.261 kN/m}}
  - {given: {w_k: 1.1 kN/m², b_wind: 6 m, t: 365 mm, a: 245 mm}, expected: {n_min_wind: 12.255 kN/m}}
  - {given: {w_k: 0.8 kN/m², a: 20 mm, h: 6 m}, expected: {n_min_wind: fail}}
  - {given: {w_k: 0.8 kN/m², a: 20 mm, h: 6 m, b_wind: 5 m}, expected: {n_min_wind: fail}}
