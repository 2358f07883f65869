format: 1
title: Buckling length by the general method
norms: [DIN EN 1996-1-1/NA:2019-12]
source: {independent: tests/reference reproduces all values.}
shared:
  examples: {h: 2.75 m}
examples:
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.03 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.0625 m}
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.04 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.0625 m}
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.041 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.0797 m}
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.06 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.4062 m}
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.1 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.24 m, a: 0.24 m, e_i: 0.03 m, slab: timber, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.24 m, a: 0.16 m, e_i: 0.05 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.2344 m}
  - given: {t: 0.24 m, a: 0.159 m, e_i: 0.05 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.115 m, a: 0.1 m, e_i: 0.015 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.0625 m}
  - given: {t: 0.115 m, a: 0.099 m, e_i: 0.015 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.115 m, a: 0.1 m, e_i: 0.015 m, slab: timber, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.125 m, a: 0.09 m, e_i: 0.02 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.0625 m}
  - given: {t: 0.124 m, a: 0.09 m, e_i: 0.02 m, slab: concrete, held_sides: 2}
    expected: {h_ef: 2.7500 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 3, b: 2 m}
    expected: {h_ef: 1.9393 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 3, b: 2 m, alpha_3: 0.83}
    expected: {h_ef: 2.0135 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 3, b: 0.4 m}
    expected: {h_ef: 0.82500 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 3, b: 3.7 m}
    expected: {h_ef: 2.2000 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 4 m}
    expected: {h_ef: 1.6891 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 4 m, alpha_4: 0.75}
    expected: {h_ef: 1.8801 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 2.75 m}
    expected: {h_ef: 1.3415 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 2.7 m}
    expected: {h_ef: 1.3500 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 2.0625 m, alpha_4: 0.75}
    expected: {h_ef: 1.3415 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 2 m, alpha_4: 0.75}
    expected: {h_ef: 1.3333 m}
  - given: {t: 0.24 m, rho_2: 0.8, held_sides: 4, b: 7.3 m}
    expected: {h_ef: 2.2000 m}
