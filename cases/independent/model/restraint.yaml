format: 1
title: Where the general method asks about the floor
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [vertical-general]
shared:
  walls: {position: interior, t: 24 cm, l: 3 m, h: 2.5 m, h_ef: 2.4 m, a: 24 cm, unit: KS, f_k: 6 N/mm², held_sides: 2}
types:
  joists: {slab: timber, head_restrained: no, n_Ed: 100 kN/m, m_Ed: 0 kNm/m}
  turned:
    {slab: concrete, l_f: 5 m, end_support: yes, slab_included: no, actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
walls:
  - {id: loose, type: joists}
  - {id: free, type: joists, held_sides: 1}
  - {id: concrete, slab: concrete, n_Ed: 100 kN/m, m_Ed: 0 kNm/m}
  - {id: turned, type: turned}
  - {id: moments_stated, type: turned, m_Ed: 0 kNm/m}
  - {id: centred, type: turned, centring: yes}
expected:
  # Joists must hold the head, unless the wall is verified as free-standing. 100 kN/m is far below t · f_d = 816.
  loose: {held_by_floors: out_of_scope}
  free: {compression_across: pass}
  concrete: {compression_across: pass}
  # A slab that turns the head needs its moment, from an action or as m_Ed.
  turned: {slab_among_actions: out_of_scope}
  moments_stated: {compression_across: pass}
  centred: {compression_across: pass}
