format: 1
title: Anwendungsgrenzen nach DIN 1053-100
norms: [DIN 1053-100:2007-09]
source:
  independent: Each wall lies on a limit of the clauses or just beyond it.
verify: [vertical-simplified]
building: {height: 20 m}
judgements: {head_restrained: yes}
shared:
  walls: {position: interior, t: 240 mm, l: 3 m, h: 2.5 m, l_f: 4 m, q_k: 2 kN/m², slab: timber, held_sides: 2,
    end_support: no, f_k: 3 N/mm², n_Gk: 20 kN/m, n_Qk: 5 kN/m}
walls:
  - {id: span_on, l_f: 6.0 m, l_f2: 6.0 m}
  - {id: span_over, l_f: 6.01 m}
  - {id: span_2_over, l_f2: 6.01 m}
  - {id: span_centred, l_f: 7 m, centring: yes}
  - {id: exterior_on, position: exterior, t: 175 mm}
  - {id: exterior_thin, position: exterior, t: 174 mm}
  - {id: interior_on, t: 115 mm}
  - {id: interior_thin, t: 114 mm}
  - {id: height_on, t: 239 mm, h: 2.75 m}
  - {id: height_over, t: 239 mm, h: 2.76 m}
  - {id: tall_interior, h: 4 m}
  - {id: tall_on, position: exterior, h: 2.88 m}
  - {id: tall_over, position: exterior, h: 2.89 m}
  - {id: load_on, q_k: 5 kN/m²}
  - {id: load_over, q_k: 5.01 kN/m²}
  - {id: leaf_on, position: inner_leaf, t: 174 mm, q_k: 3 kN/m², thin_leaf_braced: yes}
  - {id: leaf_load, position: party_wall, t: 174 mm, q_k: 3.01 kN/m², thin_leaf_braced: yes}
  - {id: leaf_unbraced, position: inner_leaf, t: 174 mm, thin_leaf_braced: no}
  - {id: leaf_thick, position: inner_leaf, t: 175 mm, q_k: 5 kN/m²}
  - {id: bond_on, overlap_ratio: 0.4}
  - {id: bond_short, overlap_ratio: 0.39}
  - {id: bent, m_Ed: 5 kNm/m}
  - {id: free_standing, held_sides: 1, h_ef: 5 m}
  - {id: narrow_within, t: 115 mm, l: 1 m, h_ef: 2.1330 m}
  - {id: narrow_over, t: 115 mm, l: 1 m, h_ef: 2.1337 m}
  - {id: narrow_wide, t: 115 mm, l: 2 m, h_ef: 2.5 m}
  - {id: narrow_just, t: 174 mm, l: 1.99 m, h_ef: 2.09 m}
  - {id: narrow_thick, t: 175 mm, l: 1 m, h_ef: 2.5 m}
  - {id: narrow_stocky, t: 115 mm, l: 1 m, h_ef: 1.38 m}
  - {id: narrow_held, t: 115 mm, l: 1 m, h_ef: 2.5 m, held_sides: 4, b: 3 m}
expected:
  span_on: {vertical_resistance: pass}
  span_over: {simplified_method: out_of_scope}
  span_2_over: {simplified_method: out_of_scope}
  span_centred: {vertical_resistance: pass}
  exterior_on: {vertical_resistance: pass}
  exterior_thin: {simplified_method: out_of_scope}
  interior_on: {vertical_resistance: pass}
  interior_thin: {simplified_method: out_of_scope}
  height_on: {vertical_resistance: pass}
  height_over: {simplified_method: out_of_scope}
  tall_interior: {vertical_resistance: pass}
  tall_on: {vertical_resistance: pass}
  tall_over: {simplified_method: out_of_scope}
  load_on: {vertical_resistance: pass}
  load_over: {simplified_method: out_of_scope}
  leaf_on: {vertical_resistance: pass}
  leaf_load: {simplified_method: out_of_scope}
  leaf_unbraced: {simplified_method: out_of_scope}
  leaf_thick: {vertical_resistance: pass}
  bond_on: {vertical_resistance: pass}
  bond_short: {regular_bond: out_of_scope}
  bent: {plain_loads: out_of_scope}
  free_standing: {held_at_head: out_of_scope}
  narrow_within: {vertical_resistance: pass}
  narrow_over: {narrow_wall: out_of_scope}
  narrow_wide: {vertical_resistance: pass}
  narrow_just: {vertical_resistance: pass}
  narrow_thick: {vertical_resistance: pass}
  narrow_stocky: {vertical_resistance: pass}
  narrow_held: {vertical_resistance: pass}
