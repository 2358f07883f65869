# The floors that a wall carries, and the walls beyond them.

- fact: under_joists
  title: {de: Die Wand steht unter einer Holzbalkendecke, en: The wall stands under a timber floor}
  formula: given(slab) and slab == 'timber'

- fact: floors_judged_rigid
  title: {de: Die Decken sind als starr beurteilt, en: The floors are judged rigid}
  formula: given(rigid_floors) and rigid_floors

- fact: bearing_depth_known
  title: {de: Die Auflagertiefe ist bekannt, en: The bearing depth is known}
  formula: given(a)

- fact: has_second_span
  title: {de: Die Decke hat ein zweites Feld, en: The slab has a second span}
  formula: given(l_f2)

- fact: has_cross_span
  title: {de: Die Decke hat eine zweite Stützweite, en: The slab has a cross span}
  formula: given(l_f_cross)

- fact: has_second_cross_span
  title: {de: Das zweite Feld hat eine zweite Stützweite, en: The second span has a cross span}
  formula: given(l_f2_cross)

- fact: use_tells_category
  title: {de: Die Nutzung bestimmt die Kategorie, en: The use tells the category}
  formula: given(use) and not given(imposed_category)

- fact: middle_moment_chosen
  title: {de: Das Moment in Wandmitte ist gewählt, en: The moment at mid-height is chosen}
  formula: given(middle_moment_ratio)

- fact: node_cracks_judged
  title: {de: Die Risse am Knoten sind beurteilt, en: The cracks at the node are judged}
  formula: given(node_cracks_handled)

- fact: wall_above_differs
  title: {de: Die Wand darüber ist anders, en: The wall above differs}
  formula: not like_storeys or given(t_above) or given(E_above) or given(h_above)

- fact: wall_below_differs
  title: {de: Die Wand darunter ist anders, en: The wall below differs}
  formula: not like_storeys or given(t_below) or given(E_below) or given(h_below)

- fact: slab_turns_wall
  title: {de: Die Decke verdreht den Wandkopf, en: The slab turns the head of the wall}
  formula: >-
    given(slab) and slab == 'concrete' and given(l_f) and not centring and (given(end_support) and end_support
    or given(l_f2) and l_f2 != l_f)

# A value that the case gives for a neighbour is an input, and contradicts nothing.
- defines: t_above
  clause: Ausmitte
  applies: not given(t_above)
  branches:
    - when: like_storeys or given(E_above) or given(h_above)
      formula: t_node
    - when: otherwise
      must_be_given: true

- defines: t_below
  clause: Ausmitte
  applies: not given(t_below)
  branches:
    - when: like_storeys or given(E_below) or given(h_below)
      formula: t_node
    - when: otherwise
      must_be_given: true

- defines: E_above
  clause: Ausmitte
  applies: not given(E_above)
  formula: E

- defines: E_below
  clause: Ausmitte
  applies: not given(E_below)
  formula: E

- defines: h_above
  clause: Ausmitte
  applies: not given(h_above)
  formula: h

- defines: h_below
  clause: Ausmitte
  applies: not given(h_below)
  formula: h

- defines: head_restrained
  clause: Halterung
  branches:
    - when: ring_beams_verified or floors_judged_rigid
      formula: true
    - when: otherwise
      must_be_given: true

- limits: held_by_floors
  clause: Halterung
  title: {de: Halterung am Wandkopf, en: Restraint at the head}
  made_when: under_joists and not (held_edges_known and held_sides == 1)
  way_on:
    de: Ringbalken oder Deckenscheibe vorsehen, oder die Wand als frei stehend nachweisen.
    en: Provide a ring beam or a diaphragm, or verify the wall as free-standing.
  conditions:
    - check: joists_hold_head
      title: {de: Ringbalken oder Deckenscheibe hält den Wandkopf, en: A ring beam or a diaphragm holds the head}
      condition: head_restrained

- fact: actions_lack_slab_load
  title: {de: Keine Einwirkung enthält die angegebene Deckenlast, en: No action holds the stated load of the slab}
  formula: >-
    given(g_k) and g_k > 0 [kN/m²]
    and not any(given(slab_load) or action_force_stated or given(N_k) or load_kind == 'permanent' for action)

- fact: actions_bend_wall
  title: {de: Eine Einwirkung enthält das Moment der Decke, en: An action holds the moment of the slab}
  formula: any(given(slab_load) or action_moment_stated or is_eccentric or load_kind == 'permanent' for action)

# Actions that state only a load at the head would leave the wall without its node moments.
- limits: slab_among_actions
  clause: Ausmitte
  title: {de: Einspannmoment der Decke, en: Moment from the slab}
  made_when: lists_actions and slab_turns_wall and not moments_stated_throughout
  way_on:
    de: Geben Sie bei den Einwirkungen slab_load oder m_k an.
    en: Give slab_load or m_k in the actions.
  conditions:
    - check: slab_moment_acts
      title: {de: Die Einwirkungen enthalten die Decke, en: The actions include the slab}
      condition: actions_bend_wall or slab_included
