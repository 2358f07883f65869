# Wind and tilt on the whole building.
w_building:
  of: direction
  load: true
  symbol: w_ges
  unit: kN/m²
  range: 0.1 kN/m² .. 10 kN/m²
  title: {de: Winddruck und Windsog auf das Gebäude zusammen, en: Wind pressure and suction on the building together}
  safer: higher

h_roof:
  symbol: h_Dach
  unit: m
  range: 0 m .. 30 m
  title: {de: Gebäudehöhe über der obersten Decke, en: Height of the building above the top floor}
  safer: higher

h_facade:
  of: storey
  symbol: h_E
  unit: m
  range: 0.5 m .. 40 m
  title: {de: Einzugshöhe der Decke für Wind, en: Height of facade that the floor holds}
  safer: higher

F_wind:
  of: [storey, direction]
  symbol: H_w
  unit: kN
  range: 0 kN .. 10000 kN
  title: {de: Windkraft auf die Decke, en: Wind force on the floor}
  safer: higher

V_wind_total:
  of: direction
  symbol: V_w,ges
  unit: kN
  range: 0 kN .. 100000 kN
  title: {de: Windkraft auf alle Wandscheiben, en: Wind force on all shear walls}
  safer: higher

V_wind_roof:
  of: direction
  symbol: V_w,Dach
  unit: kN
  range: 0 kN .. 100000 kN
  title: {de: Windkraft über der obersten Decke, en: Wind force above the top floor}
  safer: higher

M_wind_total:
  of: direction
  symbol: M_w,ges
  unit: kNm
  title: {de: Windmoment in der Einspannebene, en: Wind moment at the fixing level}
  safer: higher

e_wind:
  of: direction
  symbol: e_w
  unit: m
  range: 0 m .. 100 m
  title: {de: Ausmitte der außermittigen Windlast, en: Eccentricity of the eccentric wind load}
  safer: higher

V_wind:
  of: [wall, direction]
  load: true
  symbol: V_w,k
  unit: kN
  range: 0 kN .. 20000 kN
  title: {de: Querkraft am Wandfuß aus Wind, en: Shear at the wall's base from wind}
  safer: higher

M_wind:
  of: [wall, direction]
  load: true
  symbol: M_w,k
  unit: kNm
  range: 0 kNm .. 500000 kNm
  title: {de: Moment am Wandfuß aus Wind, en: Moment at the wall's base from wind}
  safer: higher

V_tilt_G:
  symbol: V_ν,G
  unit: kN
  title:
    de: Horizontalkraft aus Schiefstellung der ständigen Lasten
    en: Horizontal force from the tilt of the permanent loads
  safer: higher

V_tilt_Q:
  symbol: V_ν,Q
  unit: kN
  title:
    de: Horizontalkraft aus Schiefstellung der Nutzlasten
    en: Horizontal force from the tilt of the imposed loads
  safer: higher

M_tilt_G:
  symbol: M_ν,G
  unit: kNm
  title: {de: Moment aus Schiefstellung der ständigen Lasten, en: Moment from the tilt of the permanent loads}
  safer: higher

M_tilt_Q:
  symbol: M_ν,Q
  unit: kNm
  title: {de: Moment aus Schiefstellung der Nutzlasten, en: Moment from the tilt of the imposed loads}
  safer: higher

wind_on_building:
  type: boolean
  internal: true
  title: {de: Wind wird auf den Grundriss verteilt, en: Wind is distributed over the plan}

loaded_by_storeys:
  of: wall
  type: boolean
  internal: true
  title: {de: Wand erhält ihre Lasten aus den Geschossen, en: Wall takes its loads from the storeys}

tilt_acts:
  of: wall
  type: boolean
  internal: true
  title: {de: Schiefstellung des Gebäudes wird angesetzt, en: The building's tilt is applied}

left_to_earthquake_proof:
  of: wall
  type: boolean
  internal: true
  title: {de: Kombination gehört zum Erdbebennachweis, en: Combination belongs to the earthquake proof}

V_tilt:
  of: action
  symbol: V_ν,k
  unit: kN
  title: {de: Querkraft der Wand aus Schiefstellung, en: Shear of the wall from tilt}
  safer: higher

M_tilt:
  of: action
  symbol: M_ν,k
  unit: kNm
  title: {de: Moment der Wand aus Schiefstellung, en: Moment of the wall from tilt}
  safer: higher
