- proof: least-sizes
  clause: Tabelle 1
  evidence: recalled
  title: {de: Mindestabmessungen, en: Least sizes}
  of: wall
  checks:
    - least_thickness
    - check: least_section
      title: {de: Mindestquerschnitt tragender Wände, en: Least cross-section of a loadbearing wall}
      condition: A >= 400 [cm²]
