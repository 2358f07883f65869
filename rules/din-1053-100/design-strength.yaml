- defines: k_0
  clause: Tabelle 1
  branches:
    - when: A >= 1000 [cm²]
      formula: 1.0
    - when: 400 [cm²] <= A < 1000 [cm²] and sound_pier
      evidence: recalled
      formula: 1.0
    - when: 400 [cm²] <= A < 1000 [cm²] and not sound_pier
      evidence: recalled
      formula: 1.25
    - when: A < 400 [cm²]
      evidence: recalled
      fail:
        de: Querschnitte unter 400 cm² sind als tragende Teile unzulässig.
        en: A section below 400 cm² may not carry load.

- defines: gamma_M0
  clause: Tabelle 1
  branches:
    - when: situation == 'persistent'
      formula: 1.5
    - when: situation == 'accidental'
      evidence: recalled
      formula: 1.3
    - when: situation == 'seismic'
      formula: gamma_M_seismic
    - when: otherwise
      out_of_scope:
        de: Widerstände gelten nur für die ständige, die außergewöhnliche und die Erdbebensituation.
        en: Resistances hold only in the persistent, accidental and seismic situations.

- defines: gamma_M
  clause: Tabelle 1
  formula: k_0 * gamma_M0

- defines: zeta
  clause: 8.9.1.1
  branches:
    - when: situation == 'seismic'
      formula: 1.0
    - when: situation != 'seismic' and (situation == 'accidental' or short_term_acts)
      evidence: recalled
      formula: 1.0
    - when: otherwise
      formula: 0.85

- defines: f_d
  clause: 8.9.1.1
  formula: zeta * f_k / gamma_M
