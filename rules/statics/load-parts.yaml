- defines: n_slab_Ed
  clause: Lastanteile
  formula: sum(action_factor * slab_load for action if role != 'absent') * slab_tributary

- defines: n_slab_below_Ed
  clause: Lastanteile
  formula: sum(action_factor * slab_load_below for action if role != 'absent') * slab_tributary

- defines: n_head_Ed
  clause: Lastanteile
  formula: sum(action_factor * n_k(section='head') for action if role != 'absent') - n_slab_Ed

- defines: n_self_Ed
  clause: Lastanteile
  formula: sum(action_factor * (n_k - n_k(section='head')) for action if role != 'absent')
