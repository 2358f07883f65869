format: 1
title: Annex A for buildings of at most three storeys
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
    height: 12 m
    n_storeys: 3
    L_x: 9 m
    L_y: 12 m
examples:
  - {given: {L_x: 4 m}, expected: {n_Rd_A: 247.92 kN/m}}
  - {given: {l: 0.5 m}, expected: {n_Rd_A: 198.33 kN/m}}
  - {given: {top_storey: yes}, expected: {n_Rd_A: 163.62 kN/m}}
  - {given: {position: interior, slab: timber, t: 150 mm, a: 150 mm, h: 2.7 m}, expected: {n_Rd_A: 212.50 kN/m}}
  - {given: {position: interior, slab: timber, t: 150 mm, a: 150 mm, h: 2.71 m}, expected: {n_Rd_A: 140.25 kN/m}}
  - {given: {position: interior, slab: timber, t: 120 mm, a: 120 mm, h: 2.52 m}, expected: {n_Rd_A: 112.20 kN/m}}
  - given: {position: interior, slab: timber, t: 150 mm, a: 150 mm, h: 2.7 m, f_k: 1.5 N/mm², l_f: 6 m}
    expected: {n_Rd_A: 51.000 kN/m}
  - given: {position: interior, slab: timber, t: 150 mm, a: 150 mm, h: 2.71 m, f_k: 1.5 N/mm², l_f: 6 m}
    expected: {n_Rd_A: 42.075 kN/m}
  - {given: {f_k: 1.79 N/mm², l_f: 5.51 m}, expected: {n_Rd_A: 71.003 kN/m}}
  - {given: {f_k: 1.79 N/mm², l_f: 5.5 m}, expected: {n_Rd_A: 88.754 kN/m}}
  - {given: {f_k: 1.8 N/mm², l_f: 5.51 m}, expected: {n_Rd_A: 89.250 kN/m}}
  - {given: {t: 300 mm, a: 300 mm, h: 3 m}, expected: {n_Rd_A: 425.00 kN/m}}
  - {given: {t: 390 mm, a: 260 mm}, expected: {n_Rd_A: 552.50 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, l_f: 5 m}, expected: {n_Rd_A: 517.08 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, l_f: 5.01 m}, expected: {n_Rd_A: 347.08 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, f_k: 1.79 N/mm², l_f: 4 m}, expected: {n_Rd_A: 185.12 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, f_k: 1.79 N/mm², l_f: 4.01 m}, expected: {n_Rd_A: 124.26 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, f_k: 1.8 N/mm², l_f: 4.5 m}, expected: {n_Rd_A: 186.15 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, top_storey: yes}, expected: {n_Rd_A: 229.08 kN/m}}
  - {given: {t: 365 mm, a: 245 mm, top_storey: yes, end_support: no}, expected: {n_Rd_A: 341.28 kN/m}}
  # Beyond the limits
  - {given: {n_storeys: 4}, expected: {n_Rd_A: out_of_scope}}
  - {given: {L_x: 3.99 m}, expected: {n_Rd_A: out_of_scope}}
  - {given: {L_y: 3.99 m}, expected: {n_Rd_A: out_of_scope}}
  - {given: {t: 300 mm, a: 300 mm, h: 3.01 m}, expected: {n_Rd_A: out_of_scope}}
  - {given: {t: 364 mm, a: 245 mm}, expected: {n_Rd_A: out_of_scope}}
  - {given: {t: 390 mm, a: 259 mm}, expected: {n_Rd_A: out_of_scope}}
  - {given: {position: interior, slab: timber, t: 120 mm, a: 120 mm, h: 2.53 m}, expected: {n_Rd_A: out_of_scope}}
  - {given: {l_f: 6.1 m}, expected: {n_Rd_A: out_of_scope}}
