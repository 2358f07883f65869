format: 1
title: Loads and limits that the general method must not overlook
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [vertical-general]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
site: {north_german_plain: no}
building: {height: 11 m, h_tot: 8 m}
shared:
  walls: {position: interior, end_support: yes, top_storey: no, held_sides: 2, slab: concrete, t: 17.5 cm, a: 17.5 cm,
    l: 4 m, h: 2.63 m, l_f: 5.2 m, q_k: 2.7 kN/m², imposed_category: A, unit: KS L, strength_class: 12, mortar: NM IIa}
walls:
  - {id: actions_alone, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_n_Gk, n_Gk: 900 kN/m, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_n_Qk, n_Qk: 900 kN/m, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_n_Sk, n_Sk: 400 kN/m, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_n_G_head, n_G_head: 900 kN/m, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_n_Q_head, n_Q_head: 900 kN/m, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_N_Gk, N_Gk: 3600 kN, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_N_Qk, N_Qk: 3600 kN, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_M_Gk, M_Gk: 900 kNm, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_M_Wk, M_Wk: 900 kNm, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_V_Wk, V_Wk: 900 kN, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: beside_wind, w_k: 9 kN/m², t: 24 cm, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: wind_listed, w_k: 0.8 kN/m², actions: [{id: G, category: permanent, n_head: 100 kN/m},
      {id: W, category: wind, lateral_load: 0.8 kN/m²}]}
  - {id: head_moment_only, n_Gk: 140 kN/m, n_Qk: 45 kN/m, position: exterior}
  - {id: overlap_on, overlap_ratio: 0.2, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: overlap_under, overlap_ratio: 0.19, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: built_on, l_ol: 100 mm, h_u: 250 mm, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
  - {id: built_under, l_ol: 99 mm, h_u: 250 mm, actions: [{id: G, category: permanent, n_head: 100 kN/m}]}
given:
  head_moment_only/head: {m_Ed: 1 kNm/m}
expected:
  actions_alone/head: {compression_across: 0.30252}
  beside_n_Gk: {loads_given_once: out_of_scope}
  beside_n_Qk: {loads_given_once: pass}
  beside_n_Sk: {loads_given_once: pass}
  beside_n_G_head: {loads_given_once: out_of_scope}
  beside_n_Q_head: {loads_given_once: pass}
  beside_N_Gk: {loads_given_once: out_of_scope}
  beside_N_Qk: {loads_given_once: pass}
  beside_M_Gk: {loads_given_once: out_of_scope}
  beside_M_Wk: {loads_given_once: open}
  beside_V_Wk: {loads_given_once: open}
  beside_wind: {loads_given_once: open}
  wind_listed: {wind_among_actions: pass}
  head_moment_only: {wind_moment_included: fail}
  overlap_on: {overlap_permitted: pass}
  overlap_under: {bonded_masonry: out_of_scope}
  built_on: {overlap_built: pass}
  built_under: {bonded_masonry: out_of_scope}
