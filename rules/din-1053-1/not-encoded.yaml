# A wall must not pass while this norm's rules overlook what the case says of it.
- proof: not-encoded
  clause: "6.1"
  title: {de: "Nicht hinterlegt: Erddruck, Einzellasten, Schlitze", en: "Not encoded: earth pressure, bearings, chases"}
  of: wall
  applies: is_infill or retains_earth or has_bearings or has_chases or shear_across_stated or is_bent_slender_pier
  on_failure:
    de: Dieser Nachweis ist für diese Norm nicht hinterlegt. Führen Sie ihn gesondert oder nach DIN EN 1996.
    en: This proof is not encoded for this norm. Make it separately, or to DIN EN 1996.
  checks:
    - check: no_earth_pressure
      title: {de: Kein Erddruck, en: No earth pressure}
      condition: not retains_earth
    - check: no_bent_slender_pier
      title: {de: Kein schlanker Pfeiler mit Momenten, en: No slender pier with moments}
      made_when: is_bent_slender_pier
      condition: h <= 5 * l and l >= t
    - check: no_concentrated_load
      title: {de: Keine Teilflächenlast, en: No concentrated load}
      condition: not has_bearings
    - check: no_infill_panel
      title: {de: Keine Ausfachung, en: No infill panel}
      made_when: is_infill
      condition: not is_infill
    - check: no_chase
      title: {de: Kein Schlitz, en: No chase}
      condition: not has_chases
    - check: no_shear_across
      title: {de: Keine Querkraft quer zur Wand, en: No shear across the wall}
      condition: not shear_across_stated
