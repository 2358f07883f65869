format: 1
title: Walls from their loads to the utilisation
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [vertical-general, serviceability-across, shear-out-of-plane]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  walls: {t: 0.24 m, l: 4 m, h: 2.75 m, E: 5500 N/mm², E_slab: 30000 N/mm², t_slab: 0.18 m, l_f: 4.8 m,
      slab: concrete, held_sides: 2, f_k: 5 N/mm², phi_inf: 1, lambda_c: 15, g_k: 6.5 kN/m², q_k: 2.7 kN/m²,
      g_wall: 4 kN/m², n_Gk: 160 kN/m, n_Qk: 45 kN/m, imposed_category: A, top_storey: no, end_support: yes,
      a: 0.24 m, f_vk0: 0.22 N/mm²}
walls:
  - {id: plain}
  - {id: windy, t: 0.175 m, a: 0.175 m, position: exterior, w_k: 0.9 kN/m²}
  - {id: partial, t: 0.365 m, a: 0.245 m}
  - {id: overloaded, n_Gk: 420 kN/m}
  - {id: no_wind, t: 0.239 m, position: exterior}
  - {id: roof, top_storey: yes, n_Gk: 27 kN/m, n_Qk: 6.5 kN/m, node_cracks_handled: no}
  - {id: roof_unanswered, top_storey: yes, n_Gk: 27 kN/m, n_Qk: 6.5 kN/m}
  - {id: free, held_sides: 1}
  - {id: roof_limited, top_storey: yes, n_Gk: 27 kN/m, n_Qk: 6.5 kN/m, node_cracks_handled: yes, w_k: 0.5 kN/m²}
  - {id: partly_limited, node_cracks_handled: yes, n_Gk: 60 kN/m, n_Qk: 20 kN/m}
  - {id: inner_limited, node_cracks_handled: yes, end_support: no, l_f2: 1 m, top_storey: yes, n_Gk: 26 kN/m,
      n_Qk: 5 kN/m}
expected:
  plain/head: {compression_across: 0.59496}
  plain/middle: {compression_across: 0.49559}
  plain/foot: {compression_across: 0.61164}
  windy/head: {compression_across: 0.70846, shear_across: 0.076149}
  windy/middle: {compression_across: 0.75171}
  windy/foot: {compression_across: 0.73577}
  partial/head: {compression_across: 0.58515, gaping_across: 0.50456}
  partial/middle: {compression_across: 0.49030, gaping_across: 0.51731}
  partial/foot: {compression_across: 0.60137}
  overloaded/head: {compression_across: 1.0666}
  overloaded/middle: {compression_across: 1.1249}
  overloaded/foot: {compression_across: 1.0878}
  windy: {wind_moment_included: pass}
  no_wind: {wind_moment_included: fail}
  roof/head: {compression_across: fail, gaping_across: fail}
  free: {cantilever_moment_given: fail}
  roof_unanswered/head: {compression_across: open, gaping_across: open}
  roof_limited/head: {gaping_across: not_applicable}
  roof_limited/head/persistent:G_inf+W*: {e_load: 0.080000 m}
  roof_limited/middle/persistent:G_inf+W*: {e_load: 0.053441 m}
  roof_limited/foot/persistent:G_inf+W*: {e_load: 0.080000 m}
  roof_limited/head/persistent:G+Q*: {e_load: 0.080000 m}
  roof_limited/middle/persistent:G+Q*: {e_load: 0.037371 m}
  roof_limited/foot/persistent:G+Q*: {e_load: 0.080000 m}
  partly_limited/head/persistent:G_inf: {e_load: 0.080000 m}
  partly_limited/middle/persistent:G_inf: {e_load: 0.008073 m}
  partly_limited/foot/persistent:G_inf: {e_load: 0.080000 m}
  inner_limited/head/persistent:G+Q*: {e_load: 0.080000 m}
  inner_limited/middle/persistent:G+Q*: {e_load: 0.006734 m}
  inner_limited/foot/persistent:G+Q*: {e_load: 0.053999 m}
