- combines: persistent
  clause: 6.4.3.2
  sets: {situation: persistent}
  groups:
    - actions: action_type == 'permanent'
      each: [unfavourable, favourable]
    - actions: action_type == 'variable'
      one: leading
      each: [accompanying, absent]

- combines: accidental
  clause: 6.4.3.3
  sets: {situation: accidental}
  groups:
    - actions: action_type == 'permanent' and not least_load_stated
      each: [unfavourable]
    - actions: action_type == 'permanent' and least_load_stated
      each: [unfavourable, favourable]
      together: true
    - actions: action_type == 'accidental'
      one: unfavourable
      each: [absent]
      required: true
    - actions: action_type == 'variable'
      one: leading
      each: [accompanying, absent]

- combines: seismic
  clause: 6.4.3.4
  sets: {situation: seismic}
  groups:
    - actions: action_type == 'permanent' and not least_load_stated
      each: [unfavourable]
    - actions: action_type == 'permanent' and least_load_stated
      each: [unfavourable, favourable]
      together: true
    - actions: action_type == 'seismic'
      one: unfavourable
      each: [absent]
      required: true
    - actions: action_type == 'variable' and psi_2 > 0
      each: [accompanying, absent]

- combines: characteristic
  clause: 6.5.3
  sets: {situation: characteristic}
  groups:
    - actions: action_type == 'permanent'
      each: [unfavourable]
    - actions: action_type == 'variable'
      one: leading
      each: [accompanying, absent]

- combines: frequent
  clause: 6.5.3
  sets: {situation: frequent}
  groups:
    - actions: action_type == 'permanent'
      each: [unfavourable]
    - actions: action_type == 'variable'
      one: leading
      each: [accompanying, absent]

- combines: quasi_permanent
  clause: 6.5.3
  sets: {situation: quasi_permanent}
  groups:
    - actions: action_type == 'permanent'
      each: [unfavourable]
    - actions: action_type == 'variable' and psi_2 > 0
      each: [accompanying, absent]
