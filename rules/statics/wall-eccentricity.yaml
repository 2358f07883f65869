- defines: m_section
  clause: Ausmitte
  formula: abs(m_Ed)

- defines: node_moments_computed
  clause: Ausmitte
  formula: >-
    has_characteristic_loads and not (moments_stated and in_forces_situation)
    and not any(action_moment_stated or is_eccentric for action)

- defines: node_gapes
  clause: Ausmitte
  formula: section != 'middle' and node_moments_computed and 0 [kNm/m] < n_Ed * t_node / 3 < abs(m_Ed)

# The engineer is asked only where the node would fail with its whole moment.
- defines: node_moment_cut
  clause: Ausmitte
  formula: >-
    node_gapes
    and (node_cracks_judged or situation == 'characteristic' or n_Ed > (t_node - 2 * abs(m_Ed) / n_Ed) * f_d)
    and node_cracks_handled

- defines: e_load
  clause: Ausmitte
  branches:
    - when: n_Ed > 0 [kN/m]
      formula: m_section / n_Ed
    - when: n_Ed == 0 [kN/m] and m_Ed == 0 [kNm/m]
      formula: 0 [cm]
    - when: otherwise
      fail:
        de: Die Wand ist nicht überdrückt. Mauerwerk nimmt senkrecht zur Lagerfuge keinen Zug auf.
        en: The wall is not in compression. Masonry takes no tension across its bed joints.

- defines: t_node
  clause: Ausmitte
  branches:
    - when: bearing_depth_known or not is_cantilever and end_support
      formula: min(a, t)
    - when: otherwise
      formula: t

- defines: e_bearing
  clause: Ausmitte
  formula: (t - t_node) / 2
