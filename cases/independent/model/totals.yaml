format: 1
title: Listed actions added up for the simplified methods
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-3/NA]
verify: [consistency]
site: {north_german_plain: yes, altitude: 20 m}
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m, slab_tributary: 2 m}
walls:
  - id: summed
    g_wall: 4 kN/m²
    q_k: 2 kN/m²
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: G2, category: permanent, slab_load: 6 kN/m²}
      - {id: Q, category: A, n_head: 20 kN/m, slab_load: 1.5 kN/m²}
      - {id: Q2, category: A, slab_load: 1.2 kN/m²}
      - {id: Q3, category: A, n_head: 1 kN/m}
  - {id: light_slab, q_k: 2 kN/m², actions: [{id: Q, category: A, slab_load: 1.5 kN/m²}]}
  - id: winds
    actions:
      - {id: W, category: wind, lateral_load: 0.09 kN/m², exclusive_group: a}
      - {id: W2, category: wind, lateral_load: -0.07 kN/m², exclusive_group: a}
      - {id: W3, category: wind, lateral_load: -0.05 kN/m², exclusive_group: a}
      - {id: W4, category: wind, lateral_load: -0.04 kN/m², exclusive_group: b}
  - id: free_winds
    w_k: 0.8 kN/m²
    actions: &winds [{id: W1, category: wind, lateral_load: 0.5 kN/m²}, {id: W2, category: wind, lateral_load: 0.3 kN/m²}, {id: E, category: A, lateral_load: 2 kN/m²}]
  - {id: more_wind, w_k: 0.81 kN/m², actions: *winds}
  - {id: added_wind, w_k: 0.8 kN/m², actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: id_taken, w_k: 0.8 kN/m², actions: [{id: W, category: wind, H_head: 5 kN}]}
  - id: signs
    actions:
      - {id: up, category: A, n_head: -0.005 kN/m}
      - {id: level, category: A, n_head: 0 kN/m, slab_load: 0 kN/m²}
      - {id: slab_up, category: A, slab_load: -0.005 kN/m²}
      - {id: n_up, category: A, n_k: -0.005 kN/m}
      - {id: n_level, category: A, n_k: 0 kN/m, N_k: 0 kN}
      - {id: n_down, category: A, n_k: 5 kN/m, N_k: 10 kN}
      - {id: N_up, category: A, N_k: -0.005 kN}
  - id: turning
    actions:
      - {id: n_turns, category: wind, n_k: 0.005 kN/m, H_head: 1 kN}
      - {id: N_turns, category: wind, N_k: 0.005 kN, H_head: 1 kN}
      - {id: none, category: wind, n_k: 0 kN/m, N_k: 0 kN, H_head: 1 kN}
  - id: kinds
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: either, category: permanent, n_head: 5 kN/m, exclusive_group: a}
      - {id: bent, category: A, n_head: 5 kN/m, m_k: 1 kNm/m}
      - {id: sheared, category: A, n_head: 5 kN/m, v_k: 1 kN/m}
      - {id: offset, category: A, n_head: 5 kN/m, e_head: 2 cm}
      - {id: pushed, category: A, lateral_load: 1 kN/m²}
      - {id: A, category: accidental, n_head: 5 kN/m}
  - id: snow_covered
    actions: [{id: G, category: permanent, n_head: 60 kN/m}, {id: Q, category: A, n_head: 22 kN/m}, {id: S, category: snow, n_head: 30 kN/m}, {id: S2, category: snow, n_head: 10 kN/m}]
  - id: snow_governs
    actions: [{id: G, category: permanent, n_head: 60 kN/m}, {id: Q, category: A, n_head: 22 kN/m}, {id: S, category: snow, n_head: 30 kN/m}, {id: S2, category: snow, n_head: 10.1 kN/m}]
  - {id: snow_listed, actions: [{id: S, category: snow, n_head: 30 kN/m}, {id: A, category: accidental_snow, n_head: 69 kN/m}]}
  - {id: slab_affirmed, g_k: 0.005 kN/m², slab_included: yes, actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: slab_denied, g_k: 6 kN/m², slab_included: no, actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: slab_weightless, g_k: 0 kN/m², actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: slab_listed, g_k: 6 kN/m², actions: [{id: G, category: permanent, slab_load: 6 kN/m²}, {id: Q, category: A, n_head: 5 kN/m}]}
  - {id: slab_in_force, g_k: 6 kN/m², actions: [{id: G, category: permanent, n_k: 50 kN/m}]}
  - {id: slab_in_whole, g_k: 6 kN/m², actions: [{id: G, category: permanent, N_k: 50 kN}]}
  - {id: imposed_twice, n_Qk: 5 kN/m, actions: [{id: Q, category: A, n_head: 5 kN/m}]}
  - {id: snow_twice, n_Sk: 5 kN/m, actions: [{id: S, category: snow, n_head: 5 kN/m}]}
  - {id: wind_twice, V_Wk: 5 kN, actions: [{id: W, category: wind, H_head: 5 kN}]}
  - {id: weight_twice, n_Gk: 50 kN/m, actions: [{id: Gw, category: wall_weight}, {id: X, category: A, n_head: 5 kN/m}]}
  - {id: all_added, n_Gk: 50 kN/m, n_Qk: 5 kN/m, n_Sk: 5 kN/m, V_Wk: 5 kN, actions: [{id: X, category: A, n_head: 5 kN/m}]}
  - {id: wind_by_moment, w_k: 0.8 kN/m², actions: [{id: W1, category: wind, m_k: 1 kNm/m}, {id: E, category: A, lateral_load: 2 kN/m²}]}
  - {id: bent_by_wind, actions: [{id: G, category: permanent, n_head: 9 kN/m}, {id: W1, category: wind, m_k: 1 kNm/m}]}
  - {id: bent_by_weight, actions: [{id: G, category: permanent, n_head: 9 kN/m, m_k: 1 kNm/m}, {id: W1, category: wind, H_head: 1 kN}]}
  - {id: permanent_twice, n_Gk: 50 kN/m, actions: [{id: G, category: permanent, n_head: 5 kN/m}]}
  - {id: one_force, n_Gk: 50 kN/m, n_Qk: 10 kN/m}
  - {id: one_moment, n_Gk: 50 kN/m, n_Qk: 10 kN/m}
  - {id: head_only, V_Ed: 9 kN, actions: [{id: G, category: permanent, n_head: 9 kN/m}, {id: W1, category: wind, H_head: 1 kN}]}
  - {id: uneven}
  - {id: one_section}
  - {id: lifted_head, actions: [{id: Q, category: A, n_k: 5 kN/m}]}
  - {id: accident_in_plane, n_Gk: 50 kN/m, situation: accidental, V_Ed: 9 kN}
  - {id: shaken_along_x}
  - {id: slab_covered, g_k: 5.05 kN/m², q_k: 2.02 kN/m², actions: &slab [{id: G, category: permanent, slab_load: 3 kN/m²}, {id: G2, category: permanent, slab_load: 2 kN/m²}, {id: G3, category: permanent, n_k: 2 kN/m},
      {id: Q, category: A, slab_load: 1.5 kN/m²}, {id: Q2, category: A, slab_load: 0.5 kN/m²}, {id: Q3, category: A, n_k: 2 kN/m}]}
  - {id: weight_short, g_k: 5.06 kN/m², actions: *slab}
  - {id: imposed_short, q_k: 2.03 kN/m², actions: *slab}
  - {id: no_imposed, q_k: 0.005 kN/m², actions: &no_imposed [{id: G, category: permanent, n_head: 9 kN/m}, {id: W1, category: wind, H_head: 1 kN}]}
  - {id: none_needed, q_k: 0 kN/m², actions: *no_imposed}
  - {id: imposed_at_head, q_k: 2 kN/m², actions: [{id: G, category: permanent, n_head: 9 kN/m}, {id: Q, category: A, n_head: 9 kN/m}]}
  - {id: quakes_apart, actions: [{id: E1, category: seismic, H_head: 1 kN, exclusive_group: e}, {id: E2, category: seismic, H_head: 1 kN, exclusive_group: e}, {id: G, category: permanent, n_head: 9 kN/m}]}
  - {id: quakes_loose, actions: [{id: E1, category: seismic, H_head: 1 kN}, {id: E2, category: seismic, H_head: 1 kN}]}
  - {id: quakes_mixed, actions: [{id: E1, category: seismic, H_head: 1 kN, exclusive_group: e}, {id: E2, category: seismic, H_head: 1 kN, exclusive_group: f}]}
  - {id: one_quake, actions: [{id: E1, category: seismic, H_head: 1 kN}, {id: G, category: permanent, n_head: 9 kN/m}]}
given:
  one_force/Q: {n_k: 12 kN/m}
  one_moment/Q: {m_k: 1 kNm/m}
  uneven/head: {n_Ed: 90 kN/m}
  uneven/middle: {n_Ed: 95 kN/m}
  uneven/foot: {n_Ed: 100 kN/m}
  one_section/head: {n_Ed: 90 kN/m, m_Ed: 1 kNm/m, v_Ed: 1 kN/m}
  lifted_head/head/Q: {n_k: -1 kN/m}
  shaken_along_x/x: {V_seismic: 9 kN}
  x: {cellar_stiffness_ratio: 8}
expected:
  # G = 50 + 4 · 2.5 + 6 · 2 = 72, at mid-height 67; Q = 20 + (1.5 + 1.2) · 2 + 1; q = 1.5 + 1.2
  summed: {n_permanent: 72.00 kN/m, n_variable: 26.40 kN/m, n_least: 67.00 kN/m, q_imposed: 2.700 kN/m², loads_are_plain: yes, sheared_across: no, weight_among_actions: not_applicable}
  light_slab: {q_imposed: 2.000 kN/m²}
  # W2 excludes W3, and either acts with W4; the sum seen from W4, 0.04 + 0.07 + 0.05, errs on the safe side.
  winds: {w_face: 0.1600 kN/m², sheared_across: yes}
  # 0.5 + 0.3; w_k may repeat that wind, but not exceed it.
  free_winds: {w_face: 0.8000 kN/m², wind_among_actions: pass}
  more_wind: {wind_among_actions: fail}
  added_wind: {wind_among_actions: pass}
  id_taken: {wind_among_actions: fail}
  # A negative load lifts, and so does a positive force that is reversed.
  signs/up: {lifts: yes, action_is_plain: no}
  signs/level: {lifts: no}
  signs/slab_up: {lifts: yes}
  signs/n_up: {lifts: yes}
  signs/n_level: {lifts: no}
  signs/n_down: {lifts: no, action_is_plain: yes}
  signs/N_up: {lifts: yes}
  turning/n_turns: {lifts: yes}
  turning/N_turns: {lifts: yes}
  turning/none: {lifts: no}
  kinds: {loads_are_plain: no}
  kinds/G: {action_is_plain: yes}
  kinds/either: {action_is_plain: no}
  kinds/bent: {action_is_plain: no}
  kinds/sheared: {action_is_plain: no}
  kinds/offset: {action_is_plain: no}
  kinds/pushed: {action_is_plain: no}
  kinds/A: {action_is_plain: no}
  # 60 + 22 + 2.3 · 40 = 174 = 1.35 · 60 + 1.5 · 62
  snow_covered: {accidental_snow_among_actions: pass}
  snow_governs: {accidental_snow_among_actions: fail}
  snow_listed: {accidental_snow_among_actions: not_applicable}
  # A stated g_k must stand in an action that can hold it, or be affirmed.
  slab_affirmed: {slab_load_among_actions: pass}
  slab_denied: {slab_load_among_actions: fail}
  slab_weightless: {slab_load_among_actions: not_applicable}
  slab_listed: {slab_load_among_actions: not_applicable}
  slab_in_force: {slab_load_among_actions: not_applicable}
  slab_in_whole: {slab_load_among_actions: not_applicable}
  # An action with the id of a total may hold the same load again.
  imposed_twice: {no_totals_beside_actions: fail}
  snow_twice: {no_totals_beside_actions: fail}
  wind_twice: {no_totals_beside_actions: fail}
  weight_twice: {no_totals_beside_actions: fail}
  all_added: {no_totals_beside_actions: pass}
  permanent_twice: {no_totals_beside_actions: fail, weight_among_actions: not_applicable}
  # What is stated for one action, or one section, counts for the wall.
  wind_by_moment: {wind_among_actions: pass}
  bent_by_wind: {sheared_across: yes, takes_wind_on_face: yes, wind_among_actions: not_applicable, loaded_in_plane: no, accidental_snow_among_actions: not_applicable}
  bent_by_weight: {sheared_across: no, loaded_in_plane: yes}
  one_force: {n_variable: 12.00 kN/m}
  one_moment: {sums_actions: no, loads_are_plain: no}
  head_only: {service_forces_in_plane_known: yes}
  uneven: {by_section: yes}
  one_section: {by_section: yes, moments_stated_throughout: no, shear_across_stated: yes}
  lifted_head/Q: {lifts: yes}
  accident_in_plane: {loads_are_plain: yes}
  shaken_along_x: {seismic_forces_described: yes}
  building: {cellar_or_attic_described: yes}
  # 1.01 · (3 + 2) = 5.05 and 1.01 · (1.5 + 0.5) = 2.02. An imposed load needs an action that is not wind.
  slab_covered: {actions_fall_short_of_slab: no, weight_among_actions: not_applicable}
  weight_short: {actions_fall_short_of_slab: yes}
  imposed_short: {actions_fall_short_of_slab: yes}
  no_imposed: {actions_fall_short_of_slab: yes}
  none_needed: {actions_fall_short_of_slab: no}
  imposed_at_head: {actions_fall_short_of_slab: no, weight_among_actions: pass}
  # Several earthquakes must share one group.
  quakes_apart: {earthquakes_listed_apart: pass}
  quakes_loose: {earthquakes_listed_apart: fail}
  quakes_mixed: {earthquakes_listed_apart: fail}
  one_quake: {earthquakes_listed_apart: not_applicable}
