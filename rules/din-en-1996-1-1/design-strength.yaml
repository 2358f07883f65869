- defines: gamma_M
  clause: 2.4.3
  branches:
    - when: situation == 'persistent'
      formula: 1.5
    - when: situation == 'accidental'
      formula: 1.3
    - when: situation == 'seismic'
      formula: gamma_M_seismic
    - when: situation in ('characteristic', 'frequent', 'quasi_permanent')
      formula: 1.0

- defines: zeta
  clause: 2.4.1
  branches:
    - when: not short_term_acts
      formula: 0.85
    - when: short_term_acts
      formula: 1.0

- defines: f_d
  clause: 2.4.1
  formula: zeta * f_k / gamma_M
