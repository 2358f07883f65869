format: 1
title: Which of the listed actions count under DIN EN 1996
norms: [DIN EN 1996-1-1/NA:2019-12]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
verify: [vertical-general]
shared:
  walls: {position: interior, t: 175 mm, h: 2.5 m, l: 3 m}
walls:
  - {id: head_only}
  - {id: free_with_moments, held_sides: 1, actions: [{id: G, category: permanent, n_k: 10 kN/m, m_k: 1 kNm/m}]}
  - id: one_moment
    held_sides: 1
    actions:
      - {id: G, category: permanent, n_k: 10 kN/m, m_k: 1 kNm/m}
      - {id: Q, category: A, n_head: 5 kN/m}
  - id: two_floors
    node_share_head: 0.2
    node_share_foot: 0.1
    fixed_end_1: 2 m²
    fixed_end_2: 1 m²
    actions:
      - {id: G, category: permanent, slab_load: 6 kN/m², slab_load_below: 5 kN/m²}
      - {id: G_2, category: permanent, slab_load: 1 kN/m², m_k: 1 kNm/m}
      - {id: Q, category: A, slab_load: 2 kN/m², slab_load_below: 3 kN/m²}
  - id: both_ways
    slab_tributary: 2 m
    actions:
      - {id: W_head, category: wind, n_head: 3 kN/m, H_head: 10 kN}
      - {id: W_roof, category: wind, n_head: 3 kN/m}
      - {id: W_plane, category: wind, H_head: 10 kN}
  - id: two_winds
    actions:
      - {id: G, category: permanent, n_head: 100 kN/m}
      - {id: W_1, category: wind, H_head: 0.005 kN}
      - {id: W_2, category: wind, H_head: 0 kN}
  - id: pushed
    actions:
      - {id: G, category: permanent, n_head: 100 kN/m, H_head: 10 kN}
      - {id: W, category: wind, H_head: 0 kN}
  - id: design_force
    V_Ed: 10 kN
    actions:
      - {id: G, category: permanent, n_head: 100 kN/m}
      - {id: W, category: wind, H_head: 10 kN}
given:
  head_only/head: {m_Ed: 1 kNm/m}
expected:
  head_only: {simplified_plain_loads: fail}
  free_with_moments: {cantilever_moment_given: pass}
  one_moment: {cantilever_moment_given: fail, node_moments_computed: no}
  two_floors/persistent:G+G_2+Q*: {m_middle_mean: 0.52875 kNm/m, g_d: 9.4500 kN/m²}
  both_ways/W_head: {n_listed: 3.000 kN/m}
  both_ways/W_roof: {lateral_load: 0.000 kN/m²}
  both_ways/W_plane: {lateral_load: 0.000 kN/m²}
  two_winds: {loaded_in_plane: yes}
  two_winds/persistent:G+W_1*+W_2: {shear_from_wind: yes}
  pushed/persistent:G+W*: {shear_from_wind: no}
  design_force/persistent:G+W*: {shear_from_wind: no}
