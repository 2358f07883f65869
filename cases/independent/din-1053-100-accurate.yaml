format: 1
title: Genaueres Verfahren nach DIN 1053-100 aus den Lasten
norms: [DIN 1053-100:2007-09]
source:
  independent: >-
    tests/reference reproduces some values. The rest were worked out by a language model from the clauses, partly
    with the rule in view, using a script that was not kept. They catch edits, not misreadings, and cannot be rerun.
verify: [vertical-general]
building: {height: 10 m}
shared:
  walls: {t: 24 cm, a: 24 cm, l: 3 m, h: 2.6 m, held_sides: 2, slab: concrete, position: exterior, end_support: yes,
    top_storey: no, l_f: 4 m, unit: KS, f_k: 4 N/mm², g_wall: 4 kN/m², g_k: 6 kN/m², q_k: 2 kN/m²,
    imposed_category: A, n_G_head: 60 kN/m, n_Q_head: 15 kN/m}
walls:
  - {id: floor, q_k: 5 kN/m²}
  - {id: overloaded, n_G_head: 400 kN/m}
  - {id: inner, position: interior, end_support: no, l_f: 3 m, l_f2: 5 m, slab_tributary: 4.5 m}
  - {id: roof, top_storey: yes, n_G_head: 0 kN/m, n_Q_head: 0 kN/m, node_cracks_handled: no}
  - {id: roof_unanswered, top_storey: yes, n_G_head: 0 kN/m, n_Q_head: 0 kN/m}
  - {id: roof_partial, t: 36.5 cm, top_storey: yes, n_G_head: 0 kN/m, n_Q_head: 0 kN/m, node_cracks_handled: yes}
  - {id: roof_cut, top_storey: yes, n_G_head: 0 kN/m, n_Q_head: 0 kN/m, node_cracks_handled: yes}
  - {id: thin_with_wind, t: 17.5 cm, a: 17.5 cm, w_k: 0.8 kN/m²}
  - {id: thin_without_wind, t: 17.5 cm, a: 17.5 cm}
  - {id: listed_wind, t: 17.5 cm, a: 17.5 cm, actions: [{id: G, category: permanent, n_head: 100 kN/m},
      {id: W, category: wind, lateral_load: 0.8 kN/m²}]}
  - {id: heavy_floor, q_k: 5.01 kN/m²}
  - {id: slender_on, position: interior, t: 11.5 cm, a: 11.5 cm, h_ef: 2.875 m}
  - {id: slender_over, position: interior, t: 11.4 cm, a: 11.4 cm, h_ef: 2.86 m}
expected:
  floor/head: {compression_across: 0.3068}
  floor/middle: {compression_across: 0.2882}
  floor/foot: {compression_across: 0.3313}
  overloaded/head: {compression_across: 1.194}
  overloaded/middle: {compression_across: 1.203}
  overloaded/foot: {compression_across: 1.223}
  inner/head: {compression_across: 0.3263}
  inner/middle: {compression_across: 0.3264}
  inner/foot: {compression_across: 0.3516}
  roof/head: {compression_across: fail, gaping_across: fail}
  roof/middle: {compression_across: 0.09893}
  roof/foot: {compression_across: 0.1361}
  roof_unanswered/head: {compression_across: open, gaping_across: open}
  roof_partial/head: {gaping_across: pass}
  roof_cut/head: {compression_across: 0.1224, gaping_across: pass}
  roof_cut/middle: {compression_across: 0.09893}
  roof_cut/foot: {compression_across: 0.1361}
  thin_with_wind/head: {compression_across: 0.3970}
  thin_with_wind/middle: {compression_across: 0.4541}
  thin_with_wind/foot: {compression_across: 0.4304}
  thin_without_wind: {wind_across: out_of_scope}
  listed_wind/middle: {compression_across: 0.4873}
  heavy_floor/head: {compression_across: out_of_scope}
  slender_on: {slenderness_general: pass, least_thickness: pass}
  slender_over: {slenderness_general: fail, least_thickness: fail}
