- defines: action_factor
  clause: 6.3.2
  branches:
    - when: role == 'absent'
      formula: 0
    - when: role != 'absent' and acts_reversed
      formula: -reversed_factor
    - when: not acts_reversed and situation == 'persistent' and role == 'unfavourable'
      clause: 6.4.3.2
      formula: gamma_G(effect='unfavourable')
    - when: not acts_reversed and situation == 'persistent' and role == 'favourable'
      clause: 6.4.3.2
      formula: gamma_G(effect='favourable')
    - when: >-
        not acts_reversed and situation == 'persistent'
        and (role == 'leading' or role == 'accompanying' and (without_psi_0 or joins_leading))
      clause: 6.4.3.2
      formula: gamma_Q(effect='unfavourable')
    - when: >-
        not acts_reversed and situation == 'persistent'
        and role == 'accompanying' and not (without_psi_0 or joins_leading)
      clause: 6.4.3.2
      formula: gamma_Q(effect='unfavourable') * psi_0
    - when: not acts_reversed and situation != 'persistent' and role == 'accompanying' and joins_leading
      formula: representative_factor(role='leading')
    - when: otherwise
      formula: representative_factor

- defines: reversed_factor
  clause: 6.3.2
  branches:
    - when: situation == 'persistent' and (role == 'leading' or without_psi_0 or joins_leading)
      formula: gamma_Q(effect='unfavourable')
    - when: situation == 'persistent' and not (role == 'leading' or without_psi_0 or joins_leading)
      formula: gamma_Q(effect='unfavourable') * psi_0
    - when: situation != 'persistent' and joins_leading
      formula: representative_factor(role='leading')
    - when: situation != 'persistent' and not joins_leading
      formula: representative_factor

- defines: representative_factor
  clause: 6.3.2
  table:
    rows: [situation]
    columns: [role]
    grid: |
      |                 | unfavourable, favourable | leading | accompanying |
      | accidental      | 1                        | psi_1   | psi_2        |
      | seismic         | 1                        | -       | psi_2        |
      | characteristic  | 1                        | 1       | psi_0        |
      | frequent        | 1                        | psi_1   | psi_2        |
      | quasi_permanent | 1                        | -       | psi_2        |

- defines: horizontal_factor
  clause: 6.4.3.2
  branches:
    - when: >-
        category == 'wind' and role == 'accompanying' and situation == 'persistent'
        and full_horizontal_wind and not acts_reversed
      formula: gamma_Q(effect='unfavourable')
    - when: >-
        category == 'wind' and role == 'accompanying' and situation == 'persistent'
        and full_horizontal_wind and acts_reversed
      formula: -gamma_Q(effect='unfavourable')
    - when: otherwise
      formula: action_factor

- defines: n_Ed
  clause: 6.3.2
  branches:
    - when: axial_force_is_plain_sum
      formula: sum(action_factor * n_k for action if role != 'absent')
    - when: not axial_force_is_plain_sum
      formula: n_modelled

- defines: m_Ed
  clause: 6.3.2
  branches:
    - when: not end_moments_reach_middle and not head_load_keeps_sense
      formula: sum(action_factor * m_k for action if role != 'absent')
    - when: not end_moments_reach_middle and head_load_keeps_sense
      formula: m_combined
    - when: end_moments_reach_middle
      formula: m_combined + (m_excess(section='head') + m_excess(section='foot')) / 2

- defines: v_Ed
  clause: 6.3.2
  formula: sum(action_factor * v_k for action if role != 'absent')

- defines: N_Ed
  clause: 6.3.2
  branches:
    - when: axial_force_is_plain_sum
      formula: sum(action_factor * N_k for action if role != 'absent')
    - when: not axial_force_is_plain_sum
      formula: N_modelled(section='foot')

- defines: M_Ed
  clause: 6.3.2
  branches:
    - when: foot_moment_holds
      formula: M_Ed_stated(section='foot')
    - when: not foot_moment_holds and not tilt_acts
      formula: sum(horizontal_factor * M_k for action if role != 'absent')
    - when: not foot_moment_holds and tilt_acts
      formula: sum(horizontal_factor * M_k + action_factor * M_tilt for action if role != 'absent')

- defines: V_Ed
  clause: 6.3.2
  branches:
    - when: foot_shear_holds
      formula: V_Ed_stated(section='foot')
    - when: not foot_shear_holds and not tilt_acts
      formula: sum(horizontal_factor * V_k for action if role != 'absent')
    - when: not foot_shear_holds and tilt_acts
      formula: sum(horizontal_factor * V_k + action_factor * V_tilt for action if role != 'absent')

- defines: g_d
  clause: 6.3.2
  formula: sum(action_factor * slab_load for action if action_type == 'permanent')

- defines: q_d
  clause: 6.3.2
  formula: sum(action_factor * slab_load for action if action_type != 'permanent' and role != 'absent')

- defines: w_d
  clause: 6.3.2
  formula: sum(action_factor * face_load for action if role != 'absent')

- defines: N_Ed_min
  clause: 6.4.3.2
  formula: gamma_G(effect='favourable') * N_Gk

- defines: M_Ed_max
  clause: 6.4.3.2
  formula: gamma_G(effect='favourable') * M_Gk + gamma_Q(effect='unfavourable') * M_Wk
