- check: minimum_load_wind
  clause: 4.2.1.2
  title: {de: Mindestauflast bei Wind, en: Least vertical load under wind}
  of: wall
  applies: (takes_wind_on_face or end_support) and faces_weather
  demand: n_min_wind
  capacity: n_Ed_min

# A cellar wall may be backfilled before it carries the house, so its least load must be stated.
- defines: n_Gk_min
  clause: 4.2.1.2
  branches:
    - when: least_load_stated or retains_earth
      must_be_given: true
    - when: not (least_load_stated or retains_earth or weight_known) and end_support and faces_weather
      formula: n_permanent(section='middle')
    - when: otherwise
      formula: n_least

- defines: n_Ed_min
  clause: 4.2.1.2
  branches:
    - when: least_load_stated and has_own_loads and n_Gk_min > n_permanent(section='foot')
      out_of_scope:
        de: Die kleinste ständige Last n_Gk_min ist größer als die ständige Last n_Gk. Berichtigen Sie eine der beiden.
        en: The least permanent load n_Gk_min exceeds the permanent load n_Gk. Correct one of them.
    - when: otherwise
      formula: gamma_G(effect='favourable') * n_Gk_min

- defines: q_Ewd
  clause: 4.2.1.2
  formula: gamma_Q(effect='unfavourable') * w_face

- defines: n_min_wind
  clause: 4.2.1.2
  evidence: recalled
  branches:
    - when: a > h / 300 and collects_wind
      formula: 3 * q_Ewd * h**2 * b_wind / (16 * (a - h / 300)) / l
    - when: a > h / 300 and not collects_wind
      formula: 3 * q_Ewd * h**2 / (16 * (a - h / 300))
    - when: otherwise
      fail:
        de: Die ungewollte Ausmitte zehrt die ganze Auflagertiefe auf. Keine Auflast reicht aus.
        en: The imperfection uses up the whole bearing depth. No vertical load is enough.

- defines: w_most
  clause: 4.2.1.2
  evidence: recalled
  formula: 2.2 [kN/m²]

# Twice the ordinary wind covers any height.
- defines: w_bound
  clause: 4.2.1.2
  evidence: recalled
  branches:
    - when: height_known and height <= 20 [m]
      formula: w_most
    - when: otherwise
      formula: 2 * w_most

# Asking for w_face names the wind as missing where it may not be left out.
- limits: wind_accounted_for
  clause: 4.2.1.2
  title: {de: Wind auf die Außenwand, en: Wind on the exterior wall}
  made_when: not takes_wind_on_face and not moments_replace_loads and (not position_known or faces_weather)
  way_on: {de: Geben Sie die Windlast w_k an., en: Give the wind load w_k.}
  conditions:
    - check: wind_stated_or_harmless
      evidence: recalled
      title: {de: Der Wind ist angegeben oder darf entfallen, en: The wind is stated or may be left out}
      condition: >-
        h <= 3.0 [m] and n_min_wind(w_face=w_bound, a=t_node) <= n_Ed_min
        or not faces_weather or w_face > 0 [kN/m²]

# The method leaves wind out of the greatest load, which holds for ordinary wind only.
- limits: ordinary_wind
  clause: 4.2.1.2
  title: {de: Übliche Windlast, en: Ordinary wind}
  made_when: takes_wind_on_face
  way_on:
    de: Weisen Sie die Wand mit ihren Windmomenten nach dem allgemeinen Verfahren nach.
    en: Verify the wall with its wind moments by the general method.
  conditions:
    - check: wind_within_bound
      evidence: recalled
      title: {de: Der Wind ist nicht stärker als üblich, en: The wind is no stronger than usual}
      condition: w_face * wind_width_ratio <= 2 * w_most

# The norm asks the least load of walls that face the weather. Any other needs it too under a stated wind.
- limits: stands_in_wind
  clause: 4.2.1.2
  title: {de: Gleichgewicht unter Wind, en: Equilibrium under wind}
  made_when: takes_wind_on_face and not faces_weather
  way_on:
    de: Die Auflast reicht für diesen Wind nicht. Weisen Sie die Wand nach dem allgemeinen Verfahren nach.
    en: The vertical load is too small for this wind. Verify the wall by the general method.
  conditions:
    - check: least_load_under_stated_wind
      evidence: recalled
      title: {de: Die Auflast reicht für den angegebenen Wind, en: The vertical load suffices for the stated wind}
      condition: n_min_wind(a=t_node) <= n_Ed_min

- defines: N_Ed_min_wall
  clause: 4.2.1.2
  applies: (retains_earth or takes_wind_on_face) and not bent_in_plane
  formula: n_Ed_min * l
