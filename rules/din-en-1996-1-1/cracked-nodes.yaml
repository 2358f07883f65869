# A node that gapes beyond its middle turns, and sheds the rest of its moment to the slab.
- defines: m_node_limited
  clause: NA.C
  applies: section != 'middle'
  branches:
    - when: not node_moment_cut
      formula: m_Ed
    - when: node_moment_cut and m_Ed > 0 [kNm/m]
      formula: n_Ed * t_node / 3
    - when: node_moment_cut and m_Ed <= 0 [kNm/m]
      formula: -n_Ed * t_node / 3

# What lateral loads and the pattern of the imposed load add to the straight line between the nodes.
- defines: m_span
  clause: NA.C
  formula: m_Ed(section='middle') - (m_Ed(section='head') + m_Ed(section='foot')) / 2

# A cut can shrink the worse pattern of the imposed load below the opposite one, so that is tried too.
- defines: m_middle_other
  clause: NA.C
  evidence: recalled
  formula: >-
    sum(action_factor * (m_lateral(section='middle') - (m_lateral(section='head') + m_lateral(section='foot')) / 2)
    for action if role != 'absent')
    + sum(min(max(m_end_other, -n_Ed * t_node / 3), n_Ed * t_node / 3) for section if section != 'middle') / 2

- defines: m_end_other
  clause: NA.C
  evidence: recalled
  branches:
    - when: section == 'head' and m_middle_mean < 0 [kNm/m] or section != 'head' and m_middle_mean >= 0 [kNm/m]
      formula: sum(action_factor * (m_lateral + node_load * fixed_end_max) for action if role != 'absent')
    - when: section == 'head' and m_middle_mean >= 0 [kNm/m] or section != 'head' and m_middle_mean < 0 [kNm/m]
      formula: sum(action_factor * (m_lateral + node_load * fixed_end_min) for action if role != 'absent')

- defines: m_section
  clause: NA.C
  branches:
    - when: section != 'middle' and node_moment_cut
      formula: abs(m_node_limited)
    - when: section == 'middle' and (node_moment_cut(section='head') or node_moment_cut(section='foot'))
      formula: >-
        max(abs(m_node_limited(section='head') + m_node_limited(section='foot')) / 2 + abs(m_span),
        abs(m_middle_other))
    - when: otherwise
      clause: 6.1.2.2
      formula: abs(m_Ed)
