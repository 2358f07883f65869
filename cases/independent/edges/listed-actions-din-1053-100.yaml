format: 1
title: Which of the listed actions count under DIN 1053-100
norms: [DIN 1053-100:2007-09]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
verify: [vertical-general]
building: {height: 9 m}
shared:
  walls: {position: exterior, t: 175 mm, h: 2.5 m, l: 3 m}
walls:
  - {id: head_only}
  - id: wind_on_face
    actions:
      - {id: G, category: permanent, n_head: 100 kN/m}
      - {id: W, category: wind, lateral_load: 0.01 kN/m²}
  - id: wind_in_plane
    actions:
      - {id: G, category: permanent, n_k: 100 kN/m, m_k: 1 kNm/m}
      - {id: W, category: wind, H_head: 10 kN}
  - id: floors_on
    actions:
      - {id: Q_1, category: A, slab_load: 3 kN/m², slab_load_below: 3 kN/m²}
      - {id: Q_2, category: A, slab_load: 2 kN/m², slab_load_below: 2 kN/m²}
  - id: floor_over
    actions:
      - {id: Q_1, category: A, slab_load: 3.02 kN/m², slab_load_below: 3 kN/m²}
      - {id: Q_2, category: A, slab_load: 2 kN/m², slab_load_below: 2 kN/m²}
  - id: floor_below_over
    actions:
      - {id: Q_1, category: A, slab_load: 3 kN/m², slab_load_below: 3.02 kN/m²}
      - {id: Q_2, category: A, slab_load: 2 kN/m², slab_load_below: 2 kN/m²}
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
  head_only: {wind_moment_included: open, only_plain_loads: fail}
  wind_on_face: {wind_moment_included: pass}
  wind_in_plane: {wind_moment_included: fail}
  floors_on: {node_imposed_load: pass}
  floor_over: {node_imposed_load: fail}
  floor_below_over: {node_imposed_load: fail}
  two_winds: {loaded_in_plane: yes}
  two_winds/persistent:G+W_1*+W_2: {shear_from_wind: yes}
  pushed/persistent:G+W*: {shear_from_wind: no}
  design_force/persistent:G+W*: {shear_from_wind: no}
