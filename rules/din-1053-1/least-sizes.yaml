- proof: least-sizes
  clause: 6.9.1
  evidence: recalled
  title: {de: Mindestabmessungen, en: Least sizes}
  of: wall
  checks:
    - check: least_thickness
      title: {de: Mindestdicke tragender Wände, en: Least thickness of a loadbearing wall}
      condition: t >= 115 [mm]
    - check: least_section
      title: {de: Mindestquerschnitt tragender Wände, en: Least cross-section of a loadbearing wall}
      condition: A >= 400 [cm²]
