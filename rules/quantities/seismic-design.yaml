# What DIN 4149 asks of every masonry building, with or without a calculation.
masonry_shear_walls:
  type: boolean
  role: judgement
  title:
    de: Schubwände aus Mauerwerk tragen die Horizontallasten ab
    en: Masonry shear walls carry the horizontal loads

approved_materials:
  type: boolean
  role: judgement
  title:
    de: Steine und Mörtel entsprechen DIN 1053 oder einer Zulassung
    en: Units and mortars conform to DIN 1053 or to an approval

seismic_design_principles:
  type: boolean
  role: judgement
  title:
    de: Die Grundsätze des erdbebengerechten Entwurfs sind eingehalten
    en: The principles of earthquake-resistant design are met

regular_plan:
  type: boolean
  role: judgement
  title: {de: Das Gebäude ist im Grundriss regelmäßig, en: The building is regular in plan}

regular_elevation:
  type: boolean
  role: judgement
  title: {de: Das Gebäude ist im Aufriss regelmäßig, en: The building is regular in elevation}

continuous_webs:
  of: wall
  type: boolean
  title:
    de: Vollsteine oder Steine mit in Wandlängsrichtung durchlaufenden Innenstegen
    en: Solid units, or units with inner webs that run through along the wall

f_lengthwise:
  of: wall
  symbol: f_st,l
  unit: N/mm²
  range: 0.1 N/mm² .. 80 N/mm²
  title:
    de: Mittlere Steindruckfestigkeit in Wandlängsrichtung
    en: Mean compressive strength of the units along the wall
  safer: lower

lengthwise_strength_met:
  of: wall
  type: boolean
  title: {de: Steine sind in Wandlängsrichtung fest genug, en: Units are strong enough along the wall}
  usually_given: true

l_min_seismic:
  symbol: l_min
  unit: m
  range: 0.74 m .. 5 m
  title: {de: Mindestlänge einer Schubwand, en: Least length of a shear wall}
  safer: higher

long_enough:
  of: wall
  type: boolean
  title: {de: Wand ist lang genug für eine Schubwand, en: Wall is long enough for a shear wall}

stocky_enough:
  of: wall
  type: boolean
  title:
    de: Wand ist dick und gedrungen genug für eine Schubwand
    en: Wall is thick and stocky enough for a shear wall

counts_as_shear_wall:
  of: wall
  type: boolean
  title: {de: Wand zählt als Schubwand, en: Wall counts as a shear wall}

# The listed storeys are those between the cellar and the attic.
cellar:
  type: boolean
  title: {de: Unter den aufgeführten Geschossen liegt ein Keller, en: There is a cellar beneath the listed storeys}
  aliases: [Keller]

cellar_stiffness_ratio:
  of: direction
  symbol: k_KG/k_EG
  range: 0.1 .. 10000
  title:
    de: Steifigkeit des Kellers bezogen auf das Geschoss darüber
    en: Stiffness of the cellar over that of the storey above
  safer: lower

cellar_stiff_box:
  type: boolean
  title: {de: Der Keller ist ein steifer Kasten, en: The cellar is a stiff box}
  usually_given: true

cellar_on_one_level:
  type: boolean
  role: judgement
  title: {de: Der Keller ist auf einheitlichem Niveau gegründet, en: The cellar is founded on one level}

cellar_counts:
  type: boolean
  title: {de: Der Keller zählt als Vollgeschoss, en: The cellar counts as a full storey}

h_cellar:
  symbol: h_KG
  unit: m
  range: 1 m .. 20 m
  title: {de: Geschosshöhe des Kellers, en: Storey height of the cellar}

attic:
  type: boolean
  title:
    de: Über den aufgeführten Geschossen liegt ein Dachgeschoss oder Dachstuhl
    en: There is an attic or a roof structure above the listed storeys
  aliases: [Dachgeschoss]

attic_mass_ratio:
  symbol: m_DG/m_OG
  range: 0.01 .. 5
  title:
    de: Masse des Dachgeschosses bezogen auf das Geschoss darunter
    en: Mass of the attic over that of the storey below
  usually_given: true
  safer: higher

attic_light:
  type: boolean
  title:
    de: Das Dachgeschoss ist leicht gegenüber dem Geschoss darunter
    en: The attic is light compared with the storey below
  usually_given: true

attic_counts:
  type: boolean
  title: {de: Das Dachgeschoss zählt als Vollgeschoss, en: The attic counts as a full storey}

h_attic:
  symbol: h_DG
  unit: m
  range: 1 m .. 20 m
  title: {de: Geschosshöhe des Dachgeschosses, en: Storey height of the attic}

storeys_described:
  type: boolean
  internal: true
  title: {de: "Der Fall beschreibt Geschosse, Keller oder Dach", en: "The case describes storeys, a cellar or an attic"}

n_full_storeys:
  symbol: n_VG
  range: 1 .. 40
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  type: integer
  safer: higher
