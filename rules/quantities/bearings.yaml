# Concentrated loads on a wall.
N_Edc:
  of: bearing
  load: true
  symbol: N_Edc
  unit: kN
  range: 0 kN .. 10000 kN
  title: {de: Bemessungswert der Teilflächenlast, en: Design value of the concentrated load}
  safer: higher

l_b:
  of: bearing
  symbol: l_b
  unit: cm
  range: 2 cm .. 300 cm
  title: {de: Länge der Lastfläche in Wandrichtung, en: Length of the loaded area along the wall}
  aliases: [Auflagerlänge]

t_b:
  of: bearing
  symbol: t_b
  unit: cm
  range: 2 cm .. 150 cm
  title: {de: Breite der Lastfläche quer zur Wand, en: Width of the loaded area across the wall}
  aliases: [Auflagerbreite]

a_1:
  of: bearing
  symbol: a_1
  unit: m
  range: 0 m .. 50 m
  title:
    de: Abstand der Lastfläche vom näheren Wandende
    en: Distance of the loaded area from the nearer end of the wall
  aliases: [Randabstand]

e_b:
  of: bearing
  symbol: e_b
  unit: cm
  range: 0 cm .. 75 cm
  title: {de: Ausmitte der Teilflächenlast quer zur Wand, en: Eccentricity of the concentrated load across the wall}

h_c:
  of: bearing
  symbol: h_c
  unit: m
  range: 0.1 m .. 20 m
  title: {de: Wandhöhe unter der Last, en: Height of the wall below the load}

A_b:
  of: bearing
  symbol: A_b
  unit: m²
  title: {de: Lastfläche, en: Loaded area}
  safer: lower

l_spread:
  of: bearing
  symbol: Δl
  unit: m
  title: {de: Lastausbreitung je Seite, en: Spread of the load to each side}
  safer: lower

l_efm:
  of: bearing
  symbol: l_efm
  unit: m
  range: 0.02 m .. 30 m
  title: {de: Wirksame Länge in halber Höhe unter der Last, en: Effective length at half the height below the load}
  safer: lower

A_ef:
  of: bearing
  symbol: A_ef
  unit: m²
  title: {de: Wirksame Wandfläche, en: Effective area of the wall}
  safer: lower

bearing_area_ratio:
  of: bearing
  symbol: A_b/A_ef
  range: 0 .. 0.45
  title: {de: Anteil der Lastfläche an der wirksamen Wandfläche, en: Loaded area over effective area}
  safer: higher

beta_solid:
  of: bearing
  symbol: β_V
  range: 1 .. 1.5
  title: {de: Erhöhungsfaktor für Vollsteine, en: Enhancement factor for solid units}
  safer: lower

beta_edge:
  of: bearing
  symbol: β_R
  range: 1 .. 1.5
  title:
    de: Erhöhungsfaktor für Lochsteine und randnahe Lasten
    en: Enhancement factor for perforated units and loads near an end
  safer: lower

beta_bearing:
  of: bearing
  symbol: β
  range: 1 .. 1.5
  title: {de: Erhöhungsfaktor bei Teilflächenlast, en: Enhancement factor for a concentrated load}
  safer: lower

N_Rdc:
  of: bearing
  symbol: N_Rdc
  unit: kN
  title: {de: Aufnehmbare Teilflächenlast, en: Resistance to the concentrated load}
  safer: lower

n_spread:
  of: bearing
  symbol: n_c
  unit: kN/m
  title: {de: Verteilte Teilflächenlast, en: Concentrated load after spreading}
  safer: higher

e_m_spread:
  of: bearing
  symbol: e_m,c
  unit: cm
  title: {de: Ausmitte in Wandmitte mit der verteilten Last, en: Eccentricity at mid-height with the spread load}
  safer: higher
  load: true

bearing_end:
  of: bearing
  default: first
  default_is: safe
  choices:
    first: {de: erstes, en: first, aliases: [links, left]}
    second: {de: zweites, en: second, aliases: [rechts, right]}
  title: {de: "Wandende, von dem a_1 gemessen ist", en: End of the wall from which a_1 is measured}

N_bearings:
  of: wall
  symbol: ΣN_c
  unit: kN
  internal: true
  title: {de: Summe der Teilflächenlasten, en: Sum of the concentrated loads}

M_bearings:
  of: wall
  symbol: M_c
  unit: kNm
  internal: true
  title: {de: Moment der Teilflächenlasten um die Wandmitte, en: Moment of the concentrated loads about the middle of the wall}

bearing_share:
  of: wall
  symbol: k_c
  internal: true
  title: {de: Wirksamer Anteil der Teilflächenlasten, en: Share of the concentrated loads that acts}

N_with_bearings:
  of: wall
  symbol: N_Ed,c
  unit: kN
  internal: true
  title: {de: Normalkraft mit den Teilflächenlasten, en: Axial force with the concentrated loads}

e_w_bearings:
  of: wall
  symbol: e_w,c
  unit: m
  internal: true
  title: {de: Ausmitte in Wandlängsrichtung mit den Teilflächenlasten, en: Eccentricity along the wall with the concentrated loads}

bearing_face:
  of: bearing
  default: first
  default_is: safe
  choices:
    first: {de: erste, en: first}
    second: {de: zweite, en: second}
  title: {de: "Wandseite, zu der e_b weist", en: Face of the wall towards which e_b points}

bearing_offset:
  of: bearing
  symbol: y_b
  unit: cm
  signed: true
  internal: true
  title: {de: Lage der Teilflächenlast quer zur Wand, en: Position of the concentrated load across the wall}

V_Rd_bearings:
  of: wall
  symbol: V_Rd,c
  unit: kN
  internal: true
  title: {de: Querkrafttragfähigkeit mit den Teilflächenlasten, en: Shear resistance with the concentrated loads}

n_Rd_across:
  of: [wall, section]
  symbol: n_Rd,z
  unit: kN/m
  internal: true
  title: {de: Tragfähigkeit mit der Ausmitte der Teilflächenlasten, en: Resistance with the eccentricity of the concentrated loads}

bearing_lever:
  of: bearing
  symbol: x_b
  unit: m
  signed: true
  internal: true
  title: {de: Abstand der Teilflächenlast von der Wandmitte, en: Distance of the concentrated load from the middle of the wall}

n_under_bearings:
  of: [wall, section]
  symbol: n_Ed,c
  unit: kN/m
  internal: true
  title: {de: Last auf der überdrückten Länge des Pfeilers, en: Load on the compressed length of the pier}

bearing_start:
  of: bearing
  symbol: x_b
  unit: m
  internal: true
  title: {de: Anfang der Lastfläche, en: Start of the loaded area}

spread_start:
  of: [bearing, section]
  symbol: x_1
  unit: m
  internal: true
  title: {de: Anfang der Lastausbreitung, en: Start of the spread}

spread_end:
  of: [bearing, section]
  symbol: x_2
  unit: m
  internal: true
  title: {de: Ende der Lastausbreitung, en: End of the spread}

n_beside:
  of: [bearing, section]
  symbol: n_c,j
  unit: kN/m
  internal: true
  title: {de: Verteilte Last der benachbarten Auflager, en: Spread load of the neighbouring bearings}

N_beside:
  of: bearing
  symbol: N_Edc,j
  unit: kN
  internal: true
  title: {de: Last anderer Auflager auf derselben Fläche, en: Load of other bearings on the same area}

n_bearings:
  of: [wall, section]
  symbol: n_c
  unit: kN/m
  internal: true
  title: {de: Größte verteilte Last aller Auflager, en: Greatest spread load of all bearings}

n_Rd_bearings:
  of: [wall, section]
  symbol: n_Rd,c
  unit: kN/m
  internal: true
  title: {de: Tragwiderstand unter den verteilten Lasten, en: Resistance under the spread loads}
