format: 1
title: What a case says of its walls and its building
source: {independent: The reasons stand in the comments.}
# Each truth is read from the inputs beside it, by docs/duties.md and docs/actions.md.
examples:
  - {given: {position: interior}, expected: {position_known: yes, mortar_named: no, building_weight_stated: no, bracing_judged: no}}
  - {given: {mortar: NM II, N_total: 900 kN, obviously_braced: yes}, expected: {mortar_named: yes, building_weight_stated: yes, bracing_judged: yes}}
  - {given: {h: 2.5 m}, expected: {h_least: 2.500 m}}
  - {given: {h_ef: 3 m}, expected: {h_least: 1.500 m}}  # 3/2

  - {given: {end_support: yes}, expected: {carries_slab: yes}}
  - {given: {end_support: no}, expected: {carries_slab: no}}
  - {given: {l_f: 4 m}, expected: {carries_slab: yes}}
  - {given: {a: 20 cm}, expected: {carries_slab: yes}}
  - {given: {g_k: 5 kN/m²}, expected: {carries_slab: yes}}
  - {given: {z_panel: 5 m, w_k: 1 kN/m²}, expected: {loadbearing: no, has_loads: no}}
  - {given: {z_panel: 5 m, l_f: 4 m}, expected: {loadbearing: yes}}
  - {given: {z_panel: 5 m, n_Gk: 9 kN/m}, expected: {loadbearing: yes}}
  - {given: {w_k: 1 kN/m²}, expected: {has_loads: yes, sheared_across: yes}}
  - {given: {w_k: 1 kN/m², m_Ed: 1 kNm/m}, expected: {sheared_across: no}}
  - {given: {v_Ed: 1 kN/m}, expected: {has_loads: yes, sheared_across: yes, loads_are_plain: no}}
  - {given: {V_Wk: 9 kN}, expected: {has_loads: yes}}
  - {given: {h_e: 2 m}, expected: {has_loads: yes}}
  - {given: {position: exterior, h: 2.5 m, h_e: 2.5 m}, expected: {faces_weather: no}}
  - {given: {position: exterior, h: 2.5 m, h_e: 2.49 m}, expected: {faces_weather: yes}}
  - {given: {unit_weight: 18 kN/m³}, expected: {weight_known: yes}}
  - {given: {density_class: 1.8}, expected: {weight_known: yes}}
  - {given: {l_u: 250 mm}, expected: {unit_size_known: yes}}
  - {given: {n_Sk: 5 kN/m}, expected: {has_load_totals: yes, accidental_snow_possible: yes}}
  - {given: {n_Sk: 5 kN/m, north_german_plain: no}, expected: {accidental_snow_possible: no}}
  - {given: {north_german_plain: yes}, expected: {accidental_snow_possible: yes}}
  - {given: {n_Q_head: 5 kN/m}, expected: {has_imposed_total: yes, has_load_totals: yes}}
  - {given: {M_Gk: 5 kNm}, expected: {has_permanent_total: no, loaded_in_plane: yes}}

  - {given: {n_k: 1 kN/m}, expected: {effects_mentioned: yes, has_action_details: no}}
  - {given: {m_k: 1 kNm/m}, expected: {effects_mentioned: yes}}
  - {given: {v_k: 1 kN/m}, expected: {effects_mentioned: yes}}
  - {given: {M_k: 1 kNm}, expected: {effects_mentioned: yes}}
  - {given: {V_k: 1 kN}, expected: {effects_mentioned: yes}}
  - {given: {H_head: 1 kN}, expected: {effects_mentioned: yes}}
  - {given: {lateral_load: 1 kN/m²}, expected: {effects_mentioned: yes}}
  - {given: {e_head: 1 cm, n_Gk: 9 kN/m}, expected: {has_action_details: yes}}
  - {given: {e_head: 1 cm, n_Sk: 9 kN/m, north_german_plain: no}, expected: {has_action_details: yes}}

  - {given: {n_Ed: 90 kN/m}, expected: {situation_holds: yes, axial_force_holds: yes, only_exceptional_forces: no, line_load_beside_axial_force: no, service_moments_known: no}}
  - {given: {n_Ed: 90 kN/m, N_Ed: 100 kN}, expected: {line_load_beside_axial_force: yes}}
  - {given: {n_Ed: 90 kN/m, situation: accidental}, expected: {only_exceptional_forces: yes, loads_are_plain: yes}}
  - {given: {n_Ed: 90 kN/m, situation: accidental, n_Gk: 50 kN/m}, expected: {only_exceptional_forces: no, loads_are_plain: no, service_moments_known: yes}}
  - {given: {situation: accidental}, expected: {exceptional_forces: no, service_moments_known: yes}}
  - {given: {situation: characteristic}, expected: {service_forces_stated: no}}
  - {given: {m_Ed: 1 kNm/m, situation: characteristic}, expected: {design_moments_across: no, service_moments_known: yes}}
  - {given: {m_Ed: 1 kNm/m, n_Gk: 50 kN/m}, expected: {design_moments_in_place_of_loads: yes, service_moments_known: no}}
  - {given: {V_Ed: 9 kN}, expected: {design_forces_in_plane: yes, design_moments_in_place_of_loads: yes, service_forces_in_plane_known: no}}
  - {given: {V_Ed: 9 kN, n_Gk: 50 kN/m}, expected: {service_forces_in_plane_known: no}}
  - {given: {V_Ed: 9 kN, V_Wk: 6 kN}, expected: {service_forces_in_plane_known: yes}}
  - {given: {V_Ed: 9 kN, situation: frequent}, expected: {design_forces_in_plane: no, service_forces_in_plane_known: yes}}
  - {given: {V_Ed: 9 kN, situation: seismic}, expected: {service_forces_in_plane_known: no, has_wind_in_plane: no}}
  - {given: {V_Ed: 9 kN, situation: seismic, n_Gk: 50 kN/m}, expected: {service_forces_in_plane_known: yes}}
  - {given: {n_Gk: 50 kN/m}, expected: {service_forces_in_plane_known: yes, by_section: no, design_moments_in_place_of_loads: no}}
  - {given: {short_term_load: yes, n_Ed: 90 kN/m}, expected: {short_term_acts: yes}}
  - {given: {short_term_load: yes, n_Gk: 90 kN/m}, expected: {short_term_acts: no}}
  # An axial force alone, in a building calculated for the earthquake alone, is that of the earthquake.
  - {given: {N_Ed: 90 kN, seismic_zone: 2, F_b: 99 kN}, expected: {forces_situation: seismic}}
  - {given: {N_Ed: 90 kN, seismic_zone: 2, F_b: 99 kN, n_Gk: 9 kN/m}, expected: {forces_situation: persistent}}
  - {given: {N_Ed: 90 kN, seismic_zone: 2, F_b: 99 kN, V_Ed: 9 kN}, expected: {forces_situation: persistent}}
  - {given: {N_Ed: 90 kN, seismic_zone: 2, F_b: 99 kN, n_Ed: 90 kN/m}, expected: {forces_situation: persistent}}
  - {given: {N_Ed: 90 kN, seismic_zone: 2, F_b: 99 kN, m_Ed: 1 kNm/m}, expected: {forces_situation: persistent}}
  - {given: {seismic_zone: 2, F_b: 99 kN}, expected: {forces_situation: persistent, bent_in_plane: no}}
  - {given: {seismic_zone: 2, F_b: 99 kN, n_Gk: 9 kN/m}, expected: {bent_in_plane: yes}}
  - {given: {seismic_zone: 2, F_b: 99 kN, n_Gk: 9 kN/m, braces: no}, expected: {bent_in_plane: no}}

  - {given: {attic_light: yes}, expected: {cellar_or_attic_described: yes}}
  - {given: {attic_mass_ratio: 0.4}, expected: {cellar_or_attic_described: yes}}
  - {given: {cellar_stiff_box: yes}, expected: {cellar_or_attic_described: yes}}
  - {given: {C_k: 50 MN/m³}, expected: {ground_yields: yes}}
  # Wind turns, so the slab's load counts on the worse side; a stated shear has one sense.
  - {given: {n_Gk: 9 kN/m, e_slab: -0.2 m}, expected: {e_slab_worst: 0.200 m}}
  - {given: {n_Gk: 9 kN/m, e_slab: -0.2 m, V_Ed: 9 kN}, expected: {e_slab_worst: -0.200 m}}

  - {given: {N_Gk: 9 kN, N_Qk: 9 kN}, expected: {loads_for_whole_wall: yes, has_general_inputs: no}}
  - {given: {N_Gk: 9 kN, E_slab: 30000 N/mm²}, expected: {loads_for_whole_wall: no, has_general_inputs: yes}}
  - {given: {N_Gk: 9 kN, N_Qk: 9 kN, n_Gk: 9 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 9 kN, N_Qk: 9 kN, n_Sk: 9 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {N_Gk: 9 kN, N_Qk: 9 kN, n_G_head: 9 kN/m}, expected: {loads_for_whole_wall: no}}
  - {given: {like_storeys: no, t: 30 cm}, expected: {wall_above_differs: yes, wall_below_differs: yes, joint_follows_from_thickness: yes}}
  - {given: {longitudinal_joint: no, t: 30 cm}, expected: {joint_follows_from_thickness: no, bond_strength_is_for_filled_joints: yes}}
  - {given: {f_vk0: 0.2 N/mm², use: A2}, expected: {bond_strength_is_for_filled_joints: no, use_tells_category: yes}}
  - {given: {m_Ed: 1 kNm/m, situation: seismic}, expected: {moments_replace_loads: yes}}
  - {given: {m_Ed: 1 kNm/m, situation: seismic, n_Gk: 9 kN/m}, expected: {moments_replace_loads: no}}
  - {given: {m_Ed: 1 kNm/m, n_Gk: 9 kN/m}, expected: {moments_replace_loads: yes}}
