format: 1
title: Floors that hold and turn a wall, and the walls beyond them
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
shared:
  walls: {t: 24 cm, slab: concrete, l_f: 5 m, end_support: yes}
  examples: {t: 24 cm, h: 2.5 m, E: 5000 N/mm², top_storey: no}
walls:
  - {id: bare, slab_included: no, actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: affirmed, slab_included: yes, actions: [{id: G, category: permanent, n_head: 50 kN/m}]}
  - {id: slab_loaded, actions: [{id: G, category: permanent, slab_load: 6 kN/m²}, {id: Q, category: A, n_head: 5 kN/m}]}
  - {id: bent, actions: [{id: G, category: permanent, n_head: 50 kN/m, m_k: 2 kNm/m}]}
  - {id: offset, actions: [{id: G, category: permanent, n_head: 50 kN/m, e_head: 4 cm}]}
  - {id: total, n_Gk: 50 kN/m, actions: [{id: X, category: A, n_head: 5 kN/m}]}
  - {id: unloaded}
expected:
  # The slab's moment must stand in an action, or be affirmed.
  bare: {slab_moment_acts: fail, slab_among_actions: out_of_scope, walls_are_loaded: yes}
  affirmed: {slab_moment_acts: pass, slab_among_actions: pass}
  slab_loaded: {actions_bend_wall: yes}
  bent: {actions_bend_wall: yes}
  offset: {actions_bend_wall: yes}
  total: {actions_bend_wall: yes}
examples:
  # An end support or unequal spans of concrete turn the head, unless a strip centres the load.
  - {given: {slab: concrete, l_f: 5 m, end_support: yes}, expected: {slab_turns_wall: yes, under_joists: no}}
  - {given: {slab: concrete, l_f: 5 m, end_support: yes, centring: yes}, expected: {slab_turns_wall: no}}
  - {given: {slab: concrete, l_f: 5 m, end_support: no, l_f2: 4 m}, expected: {slab_turns_wall: yes}}
  - {given: {slab: concrete, l_f: 5 m, end_support: no, l_f2: 5 m}, expected: {slab_turns_wall: no}}
  - {given: {slab: timber, l_f: 5 m, end_support: yes}, expected: {slab_turns_wall: no, under_joists: yes}}
  # Under joists a ring beam or a diaphragm must hold the head.
  - {given: {slab: timber}, expected: {head_restrained: open}}
  - {given: {slab: timber, rigid_floors: no}, expected: {head_restrained: open}}
  - {given: {slab: timber, rigid_floors: yes}, expected: {held_by_floors: pass}}
  - {given: {slab: timber, ring_beams_verified: yes}, expected: {held_by_floors: pass}}
  - {given: {slab: timber, head_restrained: no}, expected: {held_by_floors: out_of_scope}}
  # k = 4 E I/h. This wall: 4 · 5,000,000 · 0.24³/12/2.5 = 9216; half the modulus 4608; h = 3.2 m: 7200.
  - {given: {a: 24 cm, E_above: 2500 N/mm², h_below: 3.2 m}, expected: {k_wall_above: 4608.0 kNm/m, k_wall_below: 7200.0 kNm/m}}
  - {given: {a: 24 cm, like_storeys: no, h_above: 3.2 m, E_below: 2500 N/mm²}, expected: {k_wall_above: 7200.0 kNm/m, k_wall_below: 4608.0 kNm/m}}
  - {given: {a: 24 cm, like_storeys: no, E_above: 2500 N/mm², h_below: 3.2 m}, expected: {t_above: 24.00 cm, t_below: 24.00 cm}}
  - {given: {a: 24 cm, like_storeys: no}, expected: {t_above: open, t_below: open}}
  - {given: {a: 24 cm}, expected: {t_above: 24.00 cm, t_below: 24.00 cm}}
  # A thicker neighbour: 4 · 5,000,000 · 0.3³/12/2.5 = 18000
  - {given: {a: 24 cm, t_above: 30 cm, t_below: 30 cm}, expected: {k_wall_above: 18000 kNm/m, k_wall_below: 18000 kNm/m}}
  # A slab on 18 cm reaches no further into it: 4 · 5,000,000 · 0.18³/12/2.5 = 3888
  - {given: {a: 18 cm, t_above: 30 cm, t_below: 30 cm}, expected: {k_wall_above: 3888.0 kNm/m, k_wall_below: 3888.0 kNm/m}}
  # 4 · 2,400,000 · 0.15³/12/3 = 900
  - given: {a: 18 cm, t_above: 15 cm, E_above: 2400 N/mm², h_above: 3 m, t_below: 15 cm, E_below: 2400 N/mm², h_below: 3 m}
    expected: {k_wall_above: 900.0 kNm/m, k_wall_below: 900.0 kNm/m}
  # A centring strip passes no moment to the head.
  - {norm: DIN 1053-100, given: {centring: yes}, expected: {m_node_head: 0.000 kNm/m}}
  # The head is in doubt under joists, where the case denies it, or under a slab of unknown kind.
  - {given: {slab: timber}, expected: {head_restraint_in_doubt: yes, joists_placed: no}}
  - {given: {slab: concrete, head_restrained: no}, expected: {head_restraint_in_doubt: yes, held_by_floors: out_of_scope}}
  - {given: {slab: concrete, head_restrained: yes, l_f: 4 m}, expected: {head_restraint_in_doubt: no}}
  - {given: {l_f: 4 m}, expected: {head_restraint_in_doubt: yes, bearing_depth_matters: no}}
  - {given: {l_f: 4 m, h_ef: 2 m}, expected: {head_restraint_in_doubt: no}}
  - {given: {l_f: 4 m, rho_2: 1}, expected: {head_restraint_in_doubt: no}}
  - {given: {end_support: yes, slab: concrete}, expected: {bearing_depth_matters: yes, slab_holds_head: yes}}
  - {given: {end_support: no}, expected: {bearing_depth_matters: no, head_restraint_in_doubt: no}}
