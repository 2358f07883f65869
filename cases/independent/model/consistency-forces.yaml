format: 1
title: Forces, moments and geometry that agree, and those that do not
source: {independent: The arithmetic stands in the comments.}
verify: [consistency]
building: {n_storeys: 1}
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m}
types:
  inner: {position: interior, n_Ed: 100 kN/m}
  windy: {N_Gk: 200 kN, N_Qk: 0 kN, V_Wk: 20.2 kN, M_Wk: 101 kNm}
  held: {held_sides: 4, b: 3 m}
walls:
  - {id: head_fits, N_Gk: 100 kN, N_Qk: 10 kN, N_above: 130 kN, N_slab: 21.5 kN}
  - {id: head_heavy, N_Gk: 100 kN, N_Qk: 10 kN, N_above: 130 kN, N_slab: 21.6 kN}
  - {id: grows}
  - {id: falls_above}
  - {id: falls_below}
  - {id: line_fits, type: inner}
  - {id: line_broken, type: inner}
  - {id: line_outside, type: inner, position: exterior}
  - {id: line_sheared, type: inner, v_Ed: 2 kN/m}
  - {id: force_fits, actions: [{id: G, category: permanent, n_k: -100 kN/m, N_k: 238 kN}, {id: Q, category: A, n_k: 9 kN/m}]}
  - id: force_large
    actions: [{id: G, category: permanent, n_k: 100 kN/m, N_k: -238.1 kN}, {id: Q, category: A, n_k: 9 kN/m, N_k: 18 kN}]
  - {id: lever_fits, actions: [{id: W, category: wind, V_k: 40.4 kN, M_k: -100 kNm}]}
  - id: lever_short
    actions: [{id: W, category: wind, V_k: -40.5 kN, M_k: 100 kNm}, {id: A, category: accidental, V_k: 1 kN, M_k: 9 kNm}]
  - {id: covered, type: windy, V_Ed: -30 kN, M_Ed: -150 kNm}
  - {id: shear_low, type: windy, V_Ed: 29.9 kN, M_Ed: 150 kNm}
  - {id: moment_low, type: windy, V_Ed: 30 kN, M_Ed: 149.9 kNm}
  - {id: two_fit, V_Ed: 30 kN, M_Ed: 150 kNm, actions: &two [{id: W, category: wind, V_k: 10.1 kN, M_k: 50.5 kNm}, {id: W2, category: wind, V_k: 10.1 kN, M_k: 50.5 kNm}]}
  - {id: two_shear_low, V_Ed: 29.9 kN, M_Ed: 150 kNm, actions: *two}
  - {id: two_moment_low, V_Ed: 30 kN, M_Ed: 149.9 kNm, actions: *two}
  - {id: beam_fits, bearings: [{id: B, h_c: 2.825 m}]}
  - {id: beam_high, bearings: [{id: B, h_c: 2.826 m}, {id: C, h_c: 2 m}]}
  - {id: half_left, type: held, chases: [{id: C, chase_direction: vertical, chase_depth: 120 mm}]}
  - id: half_gone
    type: held
    chases: [{id: C, chase_direction: vertical, chase_depth: 121 mm}, {id: D, chase_direction: vertical, chase_depth: 10 mm}]
  - {id: rest_left, type: held, t: 17.5 cm, chases: [{id: C, chase_direction: vertical, chase_depth: 60 mm}]}
  - {id: rest_gone, type: held, t: 17.5 cm, held_sides: 3, b: 2 m, chases: [{id: C, chase_direction: vertical, chase_depth: 61 mm}]}
  - {id: level_chase, type: held, chases: [{id: C, chase_direction: horizontal, chase_depth: 130 mm}]}
  - {id: edges_far, type: held, b: 8 m, chases: [{id: C, chase_direction: vertical, chase_depth: 130 mm}]}
  - {id: one_direction}
  - {id: above_line, n_Gk: 100 kN/m, n_G_head: 102 kN/m, n_Qk: 10 kN/m, n_Q_head: 11 kN/m}
  - {id: heavy, n_Gk: 9 kN/m, g_wall: 4 kN/m², g_k: 5 kN/m², slab_tributary: 4 m}
  - {id: short_lever, V_Wk: 41 kN, M_Wk: 100 kNm}
  - {id: short_design_lever, V_Ed: 81 kN, M_Ed: 100 kNm}
  - {id: against, V_Ed: 20 kN, M_Ed: 150 kNm, actions: [{id: H, category: A, V_k: -20 kN, M_k: -50 kNm}]}
  - {id: against_moment, V_Ed: 30 kN, M_Ed: 70 kNm, actions: [{id: H, category: A, V_k: -20 kN, M_k: -50 kNm}]}
  - {id: no_storey_above, top_storey: no}
  - {id: whole_above_line, n_Gk: 100 kN/m, N_Gk: 203 kN, n_Qk: 100 kN/m, N_Qk: 203 kN}
given:
  grows/head: {n_Ed: 102.01 kN/m}
  grows/middle: {n_Ed: 101 kN/m}
  grows/foot: {n_Ed: 100 kN/m}
  falls_above/head: {n_Ed: 101.1 kN/m}
  falls_above/middle: {n_Ed: 100 kN/m}
  falls_above/foot: {n_Ed: 100 kN/m}
  falls_below/head: {n_Ed: 100 kN/m}
  falls_below/middle: {n_Ed: 101.1 kN/m}
  falls_below/foot: {n_Ed: 100 kN/m}
  line_fits/head: {m_Ed: -1 kNm/m}
  line_fits/middle: {m_Ed: -2 kNm/m}
  line_fits/foot: {m_Ed: -7.44 kNm/m}
  line_broken/head: &head {m_Ed: -1 kNm/m}
  line_broken/middle: &middle {m_Ed: -2 kNm/m}
  line_broken/foot: &foot {m_Ed: -7.45 kNm/m}
  line_outside/head: *head
  line_outside/middle: *middle
  line_outside/foot: *foot
  line_sheared/head: *head
  line_sheared/middle: *middle
  line_sheared/foot: *foot
  one_direction/x: {V_seismic: 80.9 kN, M_seismic: 100 kNm}
  one_direction/y: {V_seismic: 10 kN, M_seismic: 100 kNm}
expected:
  # 1.01 · (1.35 · 100 + 1.5 · 10) = 151.5
  head_fits: {head_forces_reach_foot: pass}
  head_heavy: {head_forces_reach_foot: out_of_scope}
  # 1.01 · 100 = 101; 1.01 · 101 = 102.01
  grows: {axial_force_grows_downwards: pass}
  falls_above: {axial_force_grows_downwards: out_of_scope}
  falls_below: {axial_force_grows_downwards: out_of_scope}
  # (7.44 − 1)/2 = 3.22 = 1.01 · 2 + 0.05 · 0.24 · 100. A load across the wall may bend the line.
  line_fits: {moments_in_equilibrium: pass}
  line_broken: {moments_in_equilibrium: out_of_scope}
  line_outside: {moments_in_equilibrium: pass}
  line_sheared: {moments_in_equilibrium: pass}
  # (1.01 · 100 + 30 · 0.24 · 2.5) · 2 = 238
  force_fits: {action_forces_agree: pass}
  force_large: {action_forces_agree: out_of_scope}
  # A cantilever: 40.4 · 2.5 = 1.01 · 100. An earthquake: 80.9 · 2.5/2 is above that.
  lever_fits: {action_moments_fit_shear: pass}
  lever_short: {action_moments_fit_shear: out_of_scope}
  one_direction: {seismic_moment_fits_shear: out_of_scope}
  # 1.5 · 20.2 = 1.01 · 30; 1.5 · 101 = 1.01 · 150
  covered: {design_forces_cover_loads: pass}
  shear_low: {design_forces_cover_loads: out_of_scope}
  moment_low: {design_forces_cover_loads: out_of_scope}
  two_fit: {design_forces_cover_loads: pass}
  two_shear_low: {design_forces_cover_loads: out_of_scope}
  two_moment_low: {design_forces_cover_loads: out_of_scope}
  # 1.01 · 2.5 + 0.3 = 2.825
  beam_fits: {bearings_within_height: pass}
  beam_high: {bearings_within_height: out_of_scope}
  # 240 − 120 = t/2; 175 − 60 = 115 mm. Cross walls 8 m apart, over 30 t = 7.2 m, do not count.
  half_left: {chases_leave_edges_held: pass}
  half_gone: {chases_leave_edges_held: out_of_scope}
  rest_left: {chases_leave_edges_held: pass}
  rest_gone: {chases_leave_edges_held: out_of_scope}
  level_chase: {chases_leave_edges_held: pass}
  edges_far: {chases_leave_edges_held: pass}
  # 102 > 101 and 11 > 10.1; 4 · 2.5 and 5 · 4/2 are above 9.09; 41 · 2.5 and 81 · 2.5/2 are above 101.
  above_line: {permanent_load_reaches_foot: out_of_scope, imposed_load_reaches_foot: out_of_scope}
  heavy: {weight_within_total: out_of_scope, slab_within_total: out_of_scope}
  short_lever: {wind_moment_fits_shear: out_of_scope}
  short_design_lever: {design_moment_fits_shear: out_of_scope}
  # 1.5 · 20 > 20.2; 1.5 · 50 > 70.7
  against: {design_forces_cover_loads: out_of_scope}
  against_moment: {design_forces_cover_loads: out_of_scope}
  no_storey_above: {storey_above_exists: out_of_scope}
  # 203 > 1.01 · 100 · 2
  whole_above_line: {permanent_totals_agree: out_of_scope, imposed_totals_agree: out_of_scope}
