- defines: l_node
  clause: NA.C
  branches:
    - when: has_cross_span and max(l_f, l_f_cross) <= 2 * min(l_f, l_f_cross)
      formula: 2 / 3 * min(l_f, l_f_cross)
    - when: otherwise
      formula: l_f

- defines: l_node2
  clause: NA.C
  branches:
    - when: has_second_cross_span and max(l_f2, l_f2_cross) <= 2 * min(l_f2, l_f2_cross)
      formula: 2 / 3 * min(l_f2, l_f2_cross)
    - when: otherwise
      formula: l_f2

# n is 4 for a member that is fixed at its far end, and 3 otherwise.
- defines: n_slab_1
  clause: NA.C
  table:
    rows: [slab_fixed]
    grid: |
      | true  | 4 |
      | false | 3 |

- defines: n_slab_2
  clause: NA.C
  table:
    rows: [slab2_fixed]
    grid: |
      | true  | 4 |
      | false | 3 |

- defines: k_wall
  clause: NA.C
  formula: 4 * E * t_node**3 / 12 / h

# A slab that bears in part reaches no further into the walls above and below.
- defines: k_wall_above
  clause: NA.C
  branches:
    - when: top_storey
      formula: 0 [kNm/m]
    - when: not top_storey and not wall_above_differs
      formula: k_wall
    - when: not top_storey and wall_above_differs and t_node >= t
      formula: k_wall * (t_above / t_node)**3 * E_above / E * h / h_above
    - when: not top_storey and wall_above_differs and t_node < t
      formula: k_wall * min(t_above / t_node, 1)**3 * E_above / E * h / h_above

- defines: k_wall_below
  clause: NA.C
  branches:
    - when: not wall_below_differs
      formula: k_wall
    - when: wall_below_differs and t_node >= t
      formula: k_wall * (t_below / t_node)**3 * E_below / E * h / h_below
    - when: wall_below_differs and t_node < t
      formula: k_wall * min(t_below / t_node, 1)**3 * E_below / E * h / h_below

- defines: k_slabs
  clause: NA.C
  branches:
    - when: end_support
      formula: E_slab * t_slab**3 / 12 * n_slab_1 / l_node
    - when: not end_support
      formula: E_slab * t_slab**3 / 12 * (n_slab_1 / l_node + n_slab_2 / l_node2)

- defines: eta_head
  clause: NA.C
  formula: 1 - min(k_slabs / (k_wall + k_wall_above), 2) / 4

- defines: eta_foot
  clause: NA.C
  formula: 1 - min(k_slabs / (k_wall + k_wall_below), 2) / 4

- defines: node_share_head
  clause: NA.C
  branches:
    - when: centring
      formula: 0
    - when: not centring
      formula: eta_head * k_wall / (k_wall + k_wall_above + k_slabs)

- defines: node_share_foot
  clause: NA.C
  formula: eta_foot * k_wall / (k_wall + k_wall_below + k_slabs)

- defines: fixed_end_1
  clause: NA.C
  formula: l_node**2 / (4 * (n_slab_1 - 1))

- defines: fixed_end_2
  clause: NA.C
  branches:
    - when: end_support
      formula: 0 [m²]
    - when: not end_support
      formula: l_node2**2 / (4 * (n_slab_2 - 1))

# In dwellings and offices only half the imposed load is moved from span to span.
- defines: load_staying
  clause: NA.C
  evidence: published
  branches:
    - when: action_type == 'permanent'
      formula: 1
    - when: action_type == 'variable' and psi_category == 'living'
      formula: 0.5
    - when: otherwise
      formula: 0

# The span l_f counts positive.
- defines: fixed_end_max
  clause: NA.C
  formula: fixed_end_1 - load_staying * fixed_end_2

- defines: fixed_end_min
  clause: NA.C
  formula: load_staying * fixed_end_1 - fixed_end_2

- defines: fixed_end_worst
  clause: NA.C
  branches:
    - when: fixed_end_1 >= fixed_end_2
      formula: fixed_end_max
    - when: fixed_end_1 < fixed_end_2
      formula: fixed_end_min

# The moment at mid-height with the imposed load half-way between its patterns. Its sign picks the worse one.
- defines: m_middle_mean
  clause: NA.C
  formula: >-
    sum(action_factor * (m_lateral(section='middle') + m_eccentric(section='middle')
    + (node_share_head * slab_load - node_share_foot * slab_load_below) * (fixed_end_max + fixed_end_min) / 4)
    for action if role != 'absent' and not action_moment_stated)

# Likewise at a node that another load bends one way.
- defines: m_end_mean
  clause: NA.C
  formula: >-
    sum(action_factor * (m_lateral + m_eccentric + node_load * (fixed_end_max + fixed_end_min) / 2)
    for action if role != 'absent' and not action_moment_stated_here)
    + sum(action_factor * m_k_stated for action if role != 'absent' and action_moment_stated_here)

- defines: node_load
  clause: NA.C
  branches:
    - when: section == 'head'
      formula: node_share_head * slab_load
    - when: section != 'head'
      formula: -node_share_foot * slab_load_below

- defines: fixed_end_governing
  clause: NA.C
  branches:
    - when: node_load * m_end_mean >= 0 [kN²/m²]
      formula: fixed_end_max
    - when: node_load * m_end_mean < 0 [kN²/m²]
      formula: fixed_end_min

# The shear is greatest with the same pattern on both slabs. Its own mean picks that pattern.
- defines: v_mean
  clause: NA.C
  formula: >-
    sum(action_factor * (v_span + ((node_load(section='foot') - node_load(section='head'))
    * (fixed_end_max + fixed_end_min) / 2 - m_eccentric(section='head')) / h)
    for action if role != 'absent' and not action_shear_stated)

- defines: v_restraint
  clause: NA.C
  branches:
    - when: not turns_nodes
      formula: (m_restraint(section='foot') - m_restraint(section='head')) / h
    - when: turns_nodes and v_mean <= 0 [kN/m]
      requires: node_frame
      formula: (node_load(section='foot') - node_load(section='head')) * fixed_end_max / h
    - when: turns_nodes and v_mean > 0 [kN/m]
      requires: node_frame
      formula: (node_load(section='foot') - node_load(section='head')) * fixed_end_min / h

- defines: m_node
  clause: NA.C
  branches:
    - when: joists_placed
      formula: slab_load * slab_tributary * e_head * head_moment_share
    - when: not joists_placed and section != 'middle' and ends_bent_one_way
      requires: node_frame
      formula: node_load * fixed_end_governing
    - when: not joists_placed and section == 'head' and not ends_bent_one_way
      requires: node_frame
      formula: node_share_head * slab_load * fixed_end_worst
    - when: not joists_placed and section == 'foot' and not ends_bent_one_way
      requires: node_frame
      formula: -node_share_foot * slab_load_below * fixed_end_worst
    - when: not joists_placed and section == 'middle' and m_middle_mean >= 0 [kNm/m]
      requires: node_frame
      formula: (node_share_head * slab_load * fixed_end_max - node_share_foot * slab_load_below * fixed_end_min) / 2
    - when: not joists_placed and section == 'middle' and m_middle_mean < 0 [kNm/m]
      requires: node_frame
      formula: (node_share_head * slab_load * fixed_end_min - node_share_foot * slab_load_below * fixed_end_max) / 2

- limits: node_frame
  clause: NA.C
  title: {de: Rahmenmodell des Wand-Decken-Knotens, en: Frame model of the node of wall and slab}
  way_on:
    de: Geben Sie die Momente an, m_k je Einwirkung oder m_Ed, oder die Ausmitte e_head der Balken.
    en: Give the moments, m_k for each action or m_Ed, or the eccentricity e_head of the joists.
  conditions:
    - check: node_concrete_slab
      title: {de: Die Decke ist eine Stahlbetondecke, en: The floor is a concrete slab}
      condition: slab == 'concrete'
