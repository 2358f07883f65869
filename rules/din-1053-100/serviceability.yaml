- proof: serviceability-in-plane
  clause: 8.9.1.2
  evidence: recalled
  title: {de: Gebrauchstauglichkeit der Wandscheibe, en: Serviceability of the shear wall}
  of: wall
  checks:
    - check: gaping_in_plane
      evidence: recalled
      title: {de: Fuge klafft höchstens bis zur Scheibenmitte, en: Joint gapes no further than the middle of the shear wall}
      governing: combination if situation == 'characteristic'
      demand: e_w
      capacity: l / 3
    - check: edge_strain_in_plane
      evidence: recalled
      title: {de: Randdehnung der klaffenden Fuge, en: Edge strain of the gaping joint}
      governing: combination if situation == 'characteristic'
      applies: e_w > l / 6
      demand: edge_strain
      capacity: 0.0001

- defines: sigma_edge
  clause: 8.9.1.2
  evidence: recalled
  applies: e_w > l / 6
  formula: 2 * sigma_Dd

- defines: edge_strain
  clause: 8.9.1.2
  evidence: recalled
  applies: e_w > l / 6
  formula: sigma_edge / (1000 * f_k) * (l / l_c_lin - 1)

# The design forces stand in for the service loads, which the case does not give.
- proof: serviceability-design-forces
  clause: 8.9.1.2
  evidence: recalled
  title: {de: Gebrauchstauglichkeit aus den Bemessungsschnittgrößen, en: Serviceability from the design forces}
  of: wall
  applies: design_moments_in_place_of_loads
  on_failure:
    de: Die Bemessungsschnittgrößen zeigen das nicht. Geben Sie die charakteristischen Lasten an.
    en: The design forces do not show it. Give the characteristic loads.
  checks:
    - check: design_gaping_across
      title: {de: Fuge klafft höchstens bis zur Wandmitte, en: Joint gapes no further than the middle of the wall}
      of: [wall, section]
      made_when: design_moments_across
      governing: combination if situation == 'persistent'
      condition: (section == 'middle' and e_i <= t / 3) or (section != 'middle' and e_i - e_bearing <= t_node / 3)
    - check: design_gaping_in_plane
      title: {de: Fuge klafft höchstens bis zur Scheibenmitte, en: Joint gapes no further than the middle of the shear wall}
      made_when: not service_forces_in_plane_known
      governing: combination if situation == 'persistent'
      demand: e_w
      capacity: l / 3
    - check: design_edge_strain
      title: {de: Randdehnung der klaffenden Fuge, en: Edge strain of the gaping joint}
      made_when: not service_forces_in_plane_known
      governing: combination if situation == 'persistent'
      applies: e_w > l / 6
      demand: edge_strain
      capacity: 0.0001
