- proof: vertical
  clause: 8.9.1.1
  title: {de: Vertikale Tragfähigkeit, en: Vertical resistance}
  of: wall
  applies: loadbearing
  routes: [vertical-simplified, vertical-general]

- defines: n_Ed
  clause: 8.9.1.1
  branches:
    - when: method == 'accurate' and axial_force_is_plain_sum
      clause: 9.9.1
      formula: sum(action_factor * n_k for action if role != 'absent')
    - when: method == 'accurate' and not axial_force_is_plain_sum
      clause: 9.9.1
      formula: n_modelled
    - when: method == 'simplified' and axial_forces_count and not has_own_loads
      formula: n_design(section=checked_section)
    - when: method == 'simplified' and axial_forces_count and has_own_loads
      formula: >-
        max(n_design(section=checked_section),
        gamma_G(effect='unfavourable') * n_permanent + gamma_Q(effect='unfavourable') * n_variable)
    - when: method == 'simplified' and not axial_forces_count and load_shortcut and slab == 'concrete' and q_imposed <= 2.5 [kN/m²]
      evidence: recalled
      formula: 1.4 * (n_permanent + n_variable)
    - when: otherwise
      formula: gamma_G(effect='unfavourable') * n_permanent + gamma_Q(effect='unfavourable') * n_variable

- defines: n_Rd
  clause: 8.9.1.1
  branches:
    - when: method == 'simplified' and axial_forces_count and n_Ed < 0 [kN/m]
      fail:
        de: Die Wand ist nicht überdrückt. Mauerwerk nimmt senkrecht zur Lagerfuge keinen Zug auf.
        en: The wall is not in compression. Masonry takes no tension across its bed joints.
    - when: method == 'simplified' and not (axial_forces_count and n_Ed < 0 [kN/m])
      requires: simplified_method
      formula: phi * t * f_d
    - when: method == 'accurate' and section == 'middle'
      clause: 9.9.2
      formula: phi_m * t * f_d
    - when: method == 'accurate' and section != 'middle'
      clause: 9.9.1
      formula: phi_i * t * f_d

# A pier that is shorter than it is thick buckles along the wall: l takes the place of t.
- proof: pier-weak-axis
  clause: 8.9.1.3
  evidence: recalled
  title: {de: Pfeiler um seine schwache Achse, en: Pier about its weak axis}
  of: wall
  with: {method: simplified}
  applies: is_shorter_than_thick
  checks:
    - check: weak_axis_thickness
      title: {de: Mindestdicke in Wandlängsrichtung, en: Least thickness along the wall}
      condition: least_thickness(t=l)
    - check: weak_axis_resistance
      title: {de: Knicken in Wandlängsrichtung, en: Buckling along the wall}
      demand: n_Ed
      capacity: phi_2(slenderness=h_ef_weak_axis / l) * t * f_d
