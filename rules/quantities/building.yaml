# The plan and the storeys.
x_0:
  symbol: x_0
  unit: m
  range: -500 m .. 500 m
  title: {de: Linker Grundrissrand, en: Left edge of the plan}
  default: 0 m
  default_is: regular

y_0:
  symbol: y_0
  unit: m
  range: -500 m .. 500 m
  title: {de: Unterer Grundrissrand, en: Lower edge of the plan}
  default: 0 m
  default_is: regular

L_x:
  symbol: L_x
  unit: m
  range: 1 m .. 500 m
  title: {de: Grundrissabmessung in x, en: Size of the plan along x}

L_y:
  symbol: L_y
  unit: m
  range: 1 m .. 500 m
  title: {de: Grundrissabmessung in y, en: Size of the plan along y}

L_along:
  of: direction
  symbol: L_∥
  unit: m
  range: 1 m .. 500 m
  title: {de: Grundrissabmessung in Lastrichtung, en: Size of the plan along the load}

L_across:
  of: direction
  symbol: L_⊥
  unit: m
  range: 1 m .. 500 m
  title: {de: Grundrissabmessung quer zur Lastrichtung, en: Size of the plan across the load}

A_plan:
  symbol: A_ges
  unit: m²
  range: 2 m² .. 50000 m²
  title: {de: Grundrissfläche, en: Area of the plan}

x:
  of: wall
  symbol: x
  unit: m
  range: -500 m .. 500 m
  title: {de: x-Koordinate der Wandmitte, en: x of the wall's centre}

y:
  of: wall
  symbol: y
  unit: m
  range: -500 m .. 500 m
  title: {de: y-Koordinate der Wandmitte, en: y of the wall's centre}

skew:
  of: wall
  symbol: α_w
  unit: °
  range: -180 ° .. 180 °
  title: {de: Winkel der Wand gegen ihre Achsrichtung, en: Angle of the wall to its axis}
  aliases: [Winkel, angle]
  default: 0 °
  default_is: regular

continuous:
  of: wall
  type: boolean
  title: {de: Wand läuft von der Gründung bis zur obersten Decke durch, en: Wall runs from the foundation to the top floor}
  aliases: [durchgehend]
  default: yes
  default_is: regular

braces:
  of: wall
  type: boolean
  title: {de: Wand wird zur Aussteifung herangezogen, en: Wall is counted on for bracing}
  default: yes
  default_is: regular

inside_plan:
  of: wall
  type: boolean
  title: {de: Wand liegt im Grundriss, en: Wall lies inside the plan}

wall_overlaps:
  type: series
  unit: m
  title: {de: Überschneidung mit parallelen Wänden, en: Overlap with parallel walls}

stands_alone:
  of: wall
  type: boolean
  title: {de: Wand überschneidet keine parallele Wand, en: Wall overlaps no parallel wall}

n_storeys:
  type: integer
  symbol: n
  range: 1 .. 40
  title: {de: Anzahl der Geschosse, en: Number of storeys}
  aliases: [Geschosszahl]
  usually_given: true

h_tot:
  symbol: h_tot
  unit: m
  range: 1 m .. 400 m
  title: {de: Tragwerkshöhe über der Einspannebene, en: Height of the structure above its fixing level}
  aliases: [h_ges]

h_storey:
  of: storey
  symbol: h_G
  unit: m
  range: 1 m .. 20 m
  title: {de: Geschosshöhe, en: Storey height}

z:
  of: storey
  symbol: z
  unit: m
  range: 1 m .. 400 m
  title: {de: Höhe der Geschossdecke über der Einspannebene, en: Level of the storey's ceiling above the fixing level}

t_floor:
  of: storey
  symbol: h_D
  unit: cm
  range: 5 cm .. 80 cm
  title: {de: Dicke der Decke über dem Geschoss, en: Thickness of the floor above the storey}

A_void:
  of: storey
  symbol: ΔA
  unit: m²
  range: 0 m² .. 10000 m²
  title: {de: Deckenöffnungen und Rücksprünge im Grundrissrechteck, en: Openings and recesses of the floor within the rectangle}
  default: 0 m²
  default_is: regular

A_floor:
  of: storey
  symbol: A_G
  unit: m²
  range: 2 m² .. 50000 m²
  title: {de: Geschossgrundrissfläche, en: Plan area of the storey}
  usually_given: true

g_floor:
  of: storey
  symbol: g_k,D
  unit: kN/m²
  range: 0.1 kN/m² .. 40 kN/m²
  title: {de: Ständige Last der Decke über dem Geschoss, en: Permanent load of the floor above the storey}

q_floor:
  of: storey
  symbol: q_k,D
  unit: kN/m²
  range: 0 kN/m² .. 30 kN/m²
  title: {de: Nutzlast der Decke über dem Geschoss, en: Imposed load on the floor above the storey}

g_wall:
  of: wall
  symbol: g_k,W
  unit: kN/m²
  range: 0.2 kN/m² .. 40 kN/m²
  title: {de: Wandeigenlast je Ansichtsfläche, en: Self-weight of the wall per area of its face}

g_walls:
  symbol: Σg_k,W·l
  unit: kN/m
  title: {de: Eigenlast aller Wände je Meter Höhe, en: Self-weight of all walls per metre of height}

G_storey:
  of: storey
  symbol: G_k,j
  unit: kN
  range: 1 kN .. 500000 kN
  title: {de: Ständige Last des Geschosses, en: Permanent load of the storey}
  usually_given: true

Q_storey:
  of: storey
  symbol: Q_k,j
  unit: kN
  range: 0 kN .. 500000 kN
  title: {de: Nutzlast des Geschosses, en: Imposed load of the storey}
  usually_given: true

N_total:
  symbol: N_ges
  unit: kN
  range: 10 kN .. 5000000 kN
  title: {de: Charakteristische Vertikallast des Gebäudes, en: Characteristic vertical load of the building}
  aliases: [F_V_Ed]
  usually_given: true
  safer: higher

x_m:
  symbol: x_M
  unit: m
  range: -500 m .. 500 m
  title: {de: Massenschwerpunkt in x, en: x of the centre of mass}

y_m:
  symbol: y_M
  unit: m
  range: -500 m .. 500 m
  title: {de: Massenschwerpunkt in y, en: y of the centre of mass}

radius_of_gyration:
  symbol: l_s
  unit: m
  range: 0.3 m .. 300 m
  title: {de: Trägheitsradius des Grundrisses, en: Radius of gyration of the plan}

two_way_floors:
  type: boolean
  role: judgement
  title:
    de: Die Decken spannen zweiachsig und liegen nur auf den aufgeführten Wänden auf
    en: The floors span both ways and rest on the listed walls alone

tributary_areas:
  type: series
  unit: m²
  title: {de: Lasteinzugsflächen aller Wände, en: Tributary areas of all walls}

A_tributary:
  of: wall
  symbol: A_E
  unit: m²
  range: 0 m² .. 2000 m²
  title: {de: Lasteinzugsfläche, en: Tributary area}

N_G_wall:
  of: wall
  load: true
  symbol: N_Gk,W
  unit: kN
  range: 0 kN .. 100000 kN
  same_as: [n_Gk, N_Gk, n_G_head]
  title: {de: Ständige Last am Wandfuß aus allen Geschossen, en: Permanent load at the wall's base from all storeys}

N_Q_wall:
  of: wall
  load: true
  symbol: N_Qk,W
  unit: kN
  range: 0 kN .. 100000 kN
  same_as: [n_Qk, N_Qk, n_Q_head]
  title: {de: Nutzlast am Wandfuß aus allen Geschossen, en: Imposed load at the wall's base from all storeys}
