format: 1
title: From the loads of a wall to its design forces
verify: [vertical-general]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
site:
  altitude: 50 m
  north_german_plain: yes
shared:
  walls:
    l: 4 m
    h: 2.5 m
    g_wall: 4 kN/m²
    end_support: yes
    l_f: 5 m
walls:
  - id: from_slab
    n_G_head: 50 kN/m
    n_Q_head: 20 kN/m
    n_Sk: 4 kN/m
    g_k: 6 kN/m²
    q_k: 2.7 kN/m²
    w_k: 0.8 kN/m²
    imposed_category: A
  - {id: shear_wall, N_Gk: 300 kN, N_Qk: 80 kN, M_Gk: 10 kNm, M_Wk: 120 kNm, V_Wk: 40 kN}
  - {id: no_imposed, n_Gk: 100 kN/m}
  - {id: no_moment, n_Gk: 100 kN/m, n_Qk: 10 kN/m, V_Ed: 20 kN}
  - id: listed
    lateral_fixity: 0.5
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m, slab_load: 6 kN/m²}
      - {id: G_w, category: wall_weight}
      - {id: Q, category: B, slab_load: 2 kN/m²}
      - {id: S, category: snow, n_head: 4 kN/m}
      - {id: W, category: wind, lateral_load: 0.8 kN/m²}
  - id: unstated
    actions:
      - {id: G, category: permanent, n_k: 50 kN/m}
      - {id: Q, category: A}
      - {id: W, category: wind}
given:
  listed/head/G: {m_node: 3 kNm/m}
  listed/foot/G: {m_node: -2 kNm/m}
expected:
  from_slab: {n_Gk: 75.000 kN/m, n_Qk: 26.750 kN/m, N_Gk: 300.000 kN, N_Qk: 107.000 kN, loaded_in_plane: no}
  from_slab/head/persistent:G_inf: {n_Ed: 65.000 kN/m}
  from_slab/middle/persistent:G+Q*+S: {n_Ed: 137.625 kN/m}
  from_slab/foot/accidental:G+S_A+Q*: {n_Ed: 97.575 kN/m}
  from_slab/persistent:G+Q*+W: {g_d: 8.100 kN/m², q_d: 4.050 kN/m², w_d: 0.720 kN/m², V_Ed: 0.000 kN}
  from_slab/middle/W: {m_k: -0.625 kNm/m, v_k: 0.000 kN/m, n_k: 0.000 kN/m}
  from_slab/middle/W_suction: {m_k: 0.625 kNm/m}
  from_slab/head/W: {m_k: 0.000 kNm/m, v_k: -1.000 kN/m}
  shear_wall: {N_Ed_min: 300.00 kN, M_Ed_max: 190.00 kNm, loaded_in_plane: yes}
  shear_wall/persistent:G_inf+W*: {N_Ed: 300.00 kN, M_Ed: 190.00 kNm, V_Ed: 60.00 kN, w_d: 0.000 kN/m²}
  shear_wall/persistent:G+Q*+W: {N_Ed: 525.00 kN, M_Ed: 121.50 kNm, V_Ed: 36.00 kN}
  shear_wall/head/persistent:G+Q*: {n_Ed: 117.750 kN/m}
  no_imposed/foot/persistent:G+Q*: {n_Ed: open}
  no_moment/persistent:G_inf+W*: {M_Ed: open}
  listed/middle/persistent:G+G_w+Q*+S: {n_Ed: 105.000 kN/m}
  listed/head/persistent:G+G_w+W*: {m_Ed: 4.363 kNm/m, v_Ed: -4.200 kN/m}
  listed/foot/persistent:G_inf+G_w+W*: {n_Ed: 78.500 kN/m, v_Ed: -0.500 kN/m}
  listed/persistent:G+G_w+W*: {N_Ed: 405.000 kN, M_Ed: 0.000 kNm, V_Ed: 0.000 kN}
  listed/middle/W: {m_k: -0.417 kNm/m}
  unstated/head/G: {m_k: open}
  unstated/head/Q: {n_k: open}
  unstated/middle/W: {n_k: open, m_k: open}
  unstated/W: {M_k: open, V_k: open}
examples:
  - {given: {n_Gk: 1 kN/m}, expected: {has_vertical_loads: yes}}
  - {given: {n_Qk: 1 kN/m}, expected: {has_vertical_loads: yes}}
  - {given: {n_Sk: 1 kN/m}, expected: {has_vertical_loads: yes}}
  - {given: {N_Gk: 1 kN}, expected: {has_vertical_loads: yes}}
  - {given: {N_Qk: 1 kN}, expected: {has_vertical_loads: yes}}
  - {given: {n_G_head: 1 kN/m}, expected: {has_vertical_loads: yes}}
  - {given: {n_Q_head: 1 kN/m}, expected: {has_vertical_loads: yes}}
  - {given: {M_Wk: 1 kNm}, expected: {has_wind_in_plane: yes, loaded_in_plane: yes}}
  - {given: {V_Wk: 1 kN}, expected: {has_wind_in_plane: yes, loaded_in_plane: yes}}
  - {given: {M_Ed: 1 kNm}, expected: {has_wind_in_plane: yes, loaded_in_plane: yes}}
  - {given: {V_Ed: 1 kN}, expected: {has_wind_in_plane: yes, loaded_in_plane: yes}}
  - {given: {M_Gk: 1 kNm}, expected: {has_wind_in_plane: no, loaded_in_plane: yes, has_vertical_loads: no, has_wind_on_face: no}}
  - {given: {wind_face: B}, expected: {has_wind_on_face: yes}}
