# The 5 % rule. A positive moment puts the face away from the span l_f in tension.
- defines: l_node
  clause: 9.2.3
  evidence: recalled
  branches:
    - when: has_cross_span and max(l_f, l_f_cross) <= 2 * min(l_f, l_f_cross)
      formula: 2 / 3 * min(l_f, l_f_cross)
    - when: otherwise
      evidence: published
      formula: l_f

- defines: l_node2
  clause: 9.2.3
  evidence: recalled
  branches:
    - when: has_second_cross_span and max(l_f2, l_f2_cross) <= 2 * min(l_f2, l_f2_cross)
      formula: 2 / 3 * min(l_f2, l_f2_cross)
    - when: otherwise
      formula: l_f2

- defines: e_reaction
  clause: 9.2.3
  branches:
    - when: end_support
      formula: 0.05 * l_node
    - when: not end_support
      formula: 0.05 * (l_node - l_node2)

- defines: m_node_head
  clause: 9.2.3
  branches:
    - when: centring
      evidence: recalled
      formula: 0 [kNm/m]
    - when: not centring and top_storey
      evidence: recalled
      formula: slab_load * slab_tributary * e_reaction
    - when: not centring and not top_storey
      formula: slab_load * slab_tributary * e_reaction / 2

- defines: m_node_foot
  clause: 9.2.3
  formula: -slab_load_below * slab_tributary * e_reaction / 2

- defines: m_node
  clause: 9.2.3
  requires: five_percent_rule
  branches:
    - when: section == 'head'
      formula: m_node_head
    - when: section == 'foot'
      formula: m_node_foot
    - when: section == 'middle' and middle_moment_chosen
      formula: middle_moment_ratio * m_node_foot
    - when: section == 'middle' and not middle_moment_chosen
      evidence: recalled
      formula: (m_node_head + m_node_foot) / 2

- limits: five_percent_rule
  clause: 9.2.3
  title: {de: Anwendungsgrenzen der 5-%-Regel, en: Limits of the 5 % rule}
  way_on:
    de: Geben Sie die Momente an, m_k je Einwirkung oder m_Ed.
    en: Give the moments, m_k for each action or m_Ed.
  conditions:
    - check: node_imposed_load
      title: {de: Nutzlast der angrenzenden Decken, en: Imposed load on the adjoining slabs}
      of: wall
      condition: >-
        sum(slab_load for action if action_type == 'variable') <= 5 [kN/m²]
        and sum(slab_load_below for action if action_type == 'variable') <= 5 [kN/m²]
