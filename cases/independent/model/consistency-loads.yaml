format: 1
title: Loads that agree within 1 %, and loads that do not
source: {independent: The arithmetic stands in the comments.}
shared:
  examples: {t: 24 cm, l: 2 m, h: 2.5 m}
examples:
  - {given: {a: 24 cm}, expected: {slab_within_wall: pass}}
  - {given: {a: 24.1 cm}, expected: {slab_within_wall: fail}}
  # 1.01 · 100 · 2 = 202
  - {given: {n_Gk: 100 kN/m, N_Gk: 202 kN}, expected: {permanent_totals_agree: pass}}
  - {given: {n_Gk: 100 kN/m, N_Gk: 202.1 kN}, expected: {permanent_totals_agree: fail}}
  - {given: {n_Qk: 100 kN/m, N_Qk: 202 kN}, expected: {imposed_totals_agree: pass}}
  - {given: {n_Qk: 100 kN/m, N_Qk: 202.1 kN}, expected: {imposed_totals_agree: fail}}
  - {given: {n_Ed: 100 kN/m, N_Ed: 202 kN}, expected: {design_forces_agree: pass}}
  - {given: {n_Ed: 100 kN/m, N_Ed: 202.1 kN}, expected: {design_forces_agree: fail}}
  # 1.01 · 100 = 1.01 · 200/2 = 101
  - {given: {n_Gk: 100 kN/m, n_G_head: 101 kN/m}, expected: {permanent_load_reaches_foot: pass}}
  - {given: {N_Gk: 200 kN, n_G_head: 101.1 kN/m}, expected: {permanent_load_reaches_foot: fail}}
  - {given: {n_Qk: 100 kN/m, n_Q_head: 101 kN/m}, expected: {imposed_load_reaches_foot: pass}}
  - {given: {N_Qk: 200 kN, n_Q_head: 101.1 kN/m}, expected: {imposed_load_reaches_foot: fail}}
  # 4.04 · 2.5 = 10.1 = 1.01 · 10
  - {given: {n_Gk: 10 kN/m, g_wall: 4.04 kN/m²}, expected: {weight_within_total: pass}}
  - {given: {N_Gk: 20 kN, g_wall: 4.05 kN/m²}, expected: {weight_within_total: fail}}
  # 5.05 · 4/2 = 10.1
  - {given: {n_Gk: 10 kN/m, g_k: 5.05 kN/m², slab_tributary: 4 m}, expected: {slab_within_total: pass}}
  - {given: {N_Gk: 20 kN, g_k: 5.06 kN/m², slab_tributary: 4 m}, expected: {slab_within_total: fail}}
  # 80 + 21 = 1.01 · 100
  - {given: {N_Ed: 100 kN, N_above: 80 kN, N_slab: 21 kN}, expected: {head_forces_reach_foot: pass}}
  - {given: {N_Ed: 100 kN, N_above: 80 kN, N_slab: 21.1 kN}, expected: {head_forces_reach_foot: fail}}
  # The load at mid-height is 105 − 4 · 2.5/2 = 100, and at half the fill 104 − 4 · 2/2 = 100.
  - {given: {n_Gk: 105 kN/m, g_wall: 4 kN/m², n_Gk_min: 101 kN/m}, expected: {n_Gk_most: 100.00 kN/m, least_load_possible: pass}}
  - {given: {n_Gk: 105 kN/m, g_wall: 4 kN/m², n_Gk_min: 101.1 kN/m}, expected: {least_load_possible: fail}}
  - {given: {n_Gk: 104 kN/m, g_wall: 4 kN/m², h_e: 2 m}, expected: {n_Gk_most: 100.00 kN/m}}
  # Without the weight, the load at the foot is the bound.
  - {given: {n_Gk: 104 kN/m, h_e: 2 m}, expected: {n_Gk_most: 104.00 kN/m}}
  - {given: {n_Gk: 104 kN/m}, expected: {n_Gk_most: 104.00 kN/m}}
  - {given: {n_Ed: 90 kN/m}, expected: {n_Gk_most: 90.00 kN/m}}
  # 1.01 · 1.981 = 2.0008 and 1.01 · 1.98 = 1.9998, against l = 2
  - {given: {b_wind: 1.981 m}, expected: {wind_width_covers_wall: pass}}
  - {given: {b_wind: 1.98 m}, expected: {wind_width_covers_wall: fail}}
  - {given: {l: 2.02 m, b_wind: 2 m}, expected: {wind_width_covers_wall: pass}}
  # Above a wall there is a second storey or an attic; a cellar is not counted as a storey.
  - {given: {top_storey: no, n_storeys: 1}, expected: {storey_above_exists: fail}}
  - {given: {top_storey: no, n_storeys: 2}, expected: {storey_above_exists: pass}}
  - {given: {top_storey: no, n_storeys: 1, attic: yes}, expected: {storey_above_exists: pass}}
  - {given: {top_storey: no, n_storeys: 1, attic: no}, expected: {storey_above_exists: fail}}
  - {given: {top_storey: no, n_storeys: 1, h_e: 2 m}, expected: {storey_above_exists: pass}}
  # A cantilever: 40.4 · 2.5 = 101 = 1.01 · 100. Any other moment: 80.8 · 2.5/2 = 101.
  - {given: {V_Wk: 40.4 kN, M_Wk: 100 kNm}, expected: {wind_moment_fits_shear: pass}}
  - {given: {V_Wk: 40.5 kN, M_Wk: 100 kNm}, expected: {wind_moment_fits_shear: fail}}
  - {norm: DIN 1053-100, given: {shear_model: restrained, V_Wk: 80.8 kN, M_Wk: 100 kNm}, expected: {wind_moment_fits_shear: pass}}
  - {norm: DIN 1053-100, given: {shear_model: restrained, V_Wk: 80.9 kN, M_Wk: 100 kNm}, expected: {wind_moment_fits_shear: fail}}
  - {given: {V_Ed: 80.8 kN, M_Ed: -100 kNm}, expected: {design_moment_fits_shear: pass}}
  - {given: {V_Ed: -80.9 kN, M_Ed: 100 kNm}, expected: {design_moment_fits_shear: fail}}
  - {given: {V_seismic: 80.8 kN, M_seismic: 100 kNm}, expected: {seismic_moment_fits_shear: pass}}
  - {given: {V_seismic: 80.9 kN, M_seismic: 100 kNm}, expected: {seismic_moment_fits_shear: fail}}
  # Only Annex NA.K works out the moment from the restraint.
  - {norm: DIN EN 1996-1-1/NA, given: {shear_model: restrained}, expected: {restrained_in_plane: yes}}
  - {norm: DIN 1053-100, given: {shear_model: restrained}, expected: {restrained_in_plane: no}}
  - {norm: DIN 1053-1, given: {shear_model: restrained}, expected: {restrained_in_plane: no}}
  # 1.01 · 3 = 3.03
  - {given: {b: 3.03 m, b_c: 3 m}, expected: {cross_walls_agree: pass}}
  - {given: {b: 3.04 m, b_c: 3 m}, expected: {cross_walls_agree: fail}}
