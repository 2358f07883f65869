wind_zone:
  of: site
  title: {de: Windzone, en: Wind zone}
  choices:
    1: {de: Zone 1, en: zone 1}
    2: {de: Zone 2, en: zone 2}
    3: {de: Zone 3, en: zone 3}
    4: {de: Zone 4, en: zone 4}

terrain:
  of: site
  title: {de: Gelände, en: Terrain}
  choices:
    inland: {de: Binnenland, en: inland}
    coast: {de: Küste und Inseln der Ostsee, en: coast and Baltic islands, aliases: [Küste, baltic_island]}
    north_sea_island: {de: Inseln der Nordsee, en: North Sea islands, aliases: [Nordseeinsel]}

terrain_category:
  of: site
  title: {de: Geländekategorie, en: Terrain category}
  choices:
    I: {de: "offene See, glattes Land", en: "open sea, smooth land"}
    II: {de: "Hecken, einzelne Gehöfte", en: "hedges, single farms"}
    III: {de: "Vorstädte, Wälder", en: "suburbs, forests"}
    IV: {de: Stadtgebiete, en: urban areas}

wind_method:
  title: {de: Verfahren für den Geschwindigkeitsdruck, en: Method for the velocity pressure}
  choices:
    simplified: {de: vereinfacht, en: simplified}
    profile: {de: Mischprofil, en: mixed profile}
    category: {de: nach Geländekategorie, en: by terrain category}
  role: option
  default: simplified
  default_is: regular

q_b:
  of: site
  symbol: q_b
  unit: kN/m²
  range: 0.2 kN/m² .. 1 kN/m²
  title: {de: Basisgeschwindigkeitsdruck, en: Basic velocity pressure}
  safer: higher

altitude_factor:
  of: site
  symbol: k_H
  range: 1 .. 3
  title: {de: Erhöhungsfaktor für die Geländehöhe, en: Factor for the altitude}
  safer: higher

z_e:
  symbol: z_e
  unit: m
  range: 0 m .. 400 m
  title: {de: Bezugshöhe des Winddrucks, en: Reference height for the wind pressure}
  safer: higher

q_p_simplified:
  symbol: q_p,v
  unit: kN/m²
  range: 0.3 kN/m² .. 5 kN/m²
  title: {de: Vereinfachter Geschwindigkeitsdruck, en: Simplified velocity pressure}
  safer: higher

q_p_profile:
  symbol: q_p,M
  unit: kN/m²
  range: 0.3 kN/m² .. 5 kN/m²
  title: {de: Geschwindigkeitsdruck im Mischprofil, en: Velocity pressure of the mixed profile}
  safer: higher

q_p_category:
  symbol: q_p,G
  unit: kN/m²
  range: 0.3 kN/m² .. 5 kN/m²
  title: {de: Geschwindigkeitsdruck der Geländekategorie, en: Velocity pressure of the terrain category}
  safer: higher

q_p:
  symbol: q_p
  unit: kN/m²
  range: 0.3 kN/m² .. 6 kN/m²
  title: {de: Böengeschwindigkeitsdruck, en: Peak velocity pressure}
  aliases: [Geschwindigkeitsdruck]
  safer: higher

wind_face:
  of: wall
  load: true
  same_as: [w_k]
  title: {de: Wandbereich im Wind, en: Zone of the wall in the wind}
  choices:
    A: {de: "Seitenwand, vorderer Rand", en: "side wall, upwind edge"}
    B: {de: "Seitenwand, Mitte", en: "side wall, middle"}
    C: {de: "Seitenwand, hinten", en: "side wall, downwind"}
    D: {de: Luvseite, en: windward face, aliases: [Luv]}
    E: {de: Leeseite, en: leeward face, aliases: [Lee]}

h_over_d:
  symbol: h/d
  range: 0.01 .. 50
  title: {de: Gebäudehöhe durch Tiefe in Windrichtung, en: Height of the building over its depth along the wind}
  usually_given: true

wind_depth:
  symbol: d_W
  unit: m
  range: 1 m .. 500 m
  title: {de: Gebäudetiefe in Windrichtung, en: Depth of the building along the wind}

wind_breadth:
  symbol: b_W
  unit: m
  range: 1 m .. 500 m
  title: {de: Gebäudebreite quer zum Wind, en: Breadth of the building across the wind}

loaded_area:
  symbol: A_ref
  unit: m²
  range: 0.01 m² .. 100000 m²
  title: {de: Lasteinzugsfläche des Winds, en: Area loaded by the wind}

# Not of a wall, so that the faces of the whole building can use it.
c_pe_face:
  symbol: c_pe,10,Z
  range: -3 .. 1.5
  title: {de: Außendruckbeiwert des Wandbereichs, en: External pressure coefficient of the zone}

c_pe_10:
  symbol: c_pe,10
  range: -3 .. 1.5
  title: {de: Außendruckbeiwert ab 10 m², en: External pressure coefficient from 10 m²}

c_pe_1:
  symbol: c_pe,1
  range: -3 .. 1.5
  title: {de: Außendruckbeiwert bis 1 m², en: External pressure coefficient up to 1 m²}

c_pe:
  symbol: c_pe
  range: -3 .. 1.5
  title: {de: Außendruckbeiwert der Wand, en: External pressure coefficient of the wall}

w_e:
  of: wall
  symbol: w_e
  unit: kN/m²
  range: -15 kN/m² .. 10 kN/m²
  title:
    de: Winddruck auf die Außenfläche, Sog negativ
    en: Wind pressure on the outer face, suction negative
  load: true

F_we:
  of: wall
  symbol: F_w,e
  unit: kN
  range: -50000 kN .. 50000 kN
  title: {de: Windkraft auf die Lasteinzugsfläche, en: Wind force on the loaded area}

wind_edge_length:
  symbol: e_W
  unit: m
  range: 0 m .. 500 m
  title: {de: Bezugslänge der Randbereiche, en: Reference length of the edge zones}

wind_face_width:
  of: wall
  symbol: b_Z
  unit: m
  range: 0 m .. 500 m
  title: {de: Breite des Wandbereichs, en: Width of the zone of the wall}

roof_zone:
  title: {de: Dachbereich im Wind, en: Zone of the roof in the wind}
  choices:
    F: {de: Ecke an der Luvkante, en: corner at the upwind edge}
    G: {de: Luvkante, en: upwind edge}
    H: {de: Luvfläche, en: upwind area}
    I: {de: Leefläche, en: downwind area}
    J: {de: Streifen hinter dem First, en: strip behind the ridge}

roof_wind:
  title: {de: Anströmung des Satteldachs, en: Wind on the duopitch roof}
  choices:
    across_ridge: {de: quer zum First, en: across the ridge}
    along_ridge: {de: längs zum First, en: along the ridge}

parapet_ratio:
  symbol: h_p/h
  range: 0 .. 1
  title: {de: Attikahöhe durch Gebäudehöhe, en: Height of the parapet over that of the building}
  default: 0
  default_is: safe

c_pe_10_roof:
  symbol: c_pe,10,D
  range: -3 .. 1.5
  title:
    de: Kleinster Außendruckbeiwert des Dachs ab 10 m²
    en: Least pressure coefficient of the roof from 10 m²
  safer: lower

c_pe_1_roof:
  symbol: c_pe,1,D
  range: -3 .. 1.5
  title:
    de: Kleinster Außendruckbeiwert des Dachs bis 1 m²
    en: Least pressure coefficient of the roof up to 1 m²
  safer: lower

c_pe_roof_min:
  symbol: c_pe,min
  range: -3 .. 1.5
  title: {de: "Außendruckbeiwert des Dachs, Lastfall Sog", en: "Pressure coefficient of the roof, suction case"}
  safer: lower

c_pe_roof_max:
  symbol: c_pe,max
  range: -3 .. 1.5
  title:
    de: Außendruckbeiwert des Dachs, Lastfall Druck
    en: Pressure coefficient of the roof, pressure case
  safer: higher
