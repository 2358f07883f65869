t:
  of: wall
  symbol: t
  unit: cm
  range: 5 cm .. 150 cm
  safer: lower
  title: {de: Wanddicke, en: Wall thickness}
  aliases: [d, d_w, Dicke]

l:
  of: wall
  symbol: l
  unit: m
  range: 0.1 m .. 100 m
  title: {de: Wandlänge, en: Wall length}
  aliases: [l_w, Länge]

h:
  of: wall
  symbol: h
  unit: m
  range: 0.5 m .. 20 m
  title: {de: Lichte Wandhöhe, en: Clear height of the wall}
  aliases: [h_w, h_s, Wandhöhe, lichte Höhe]

a:
  of: wall
  symbol: a
  unit: cm
  range: 2 cm .. 150 cm
  title: {de: Auflagertiefe der Decke, en: Bearing depth of the slab}
  aliases: [Auflagertiefe]

b:
  of: wall
  symbol: b
  unit: m
  range: 0.1 m .. 100 m
  title:
    de: Achsabstand der aussteifenden Wände oder Abstand zum freien Rand
    en: Spacing of the stiffening walls, or distance to the free edge

A:
  of: wall
  symbol: A
  unit: m²
  title: {de: Wandquerschnitt, en: Cross-section of the wall}
  safer: lower

l_f:
  of: wall
  symbol: l_f
  unit: m
  range: 0.3 m .. 20 m
  title: {de: Stützweite der Decke, en: Span of the slab}
  aliases: [l_1, Stützweite]

orientation:
  of: wall
  title: {de: Richtung der Wand, en: Direction in which the wall runs}
  aliases: [direction, Richtung]
  choices:
    x: {de: x, en: x}
    y: {de: y, en: y}

position:
  of: wall
  title: {de: Lage der Wand, en: Position of the wall}
  aliases: [Lage]
  choices:
    interior: {de: Innenwand, en: interior wall, aliases: [innen]}
    exterior: {de: Außenwand, en: exterior wall, aliases: [außen]}
    inner_leaf: {de: Tragschale einer zweischaligen Außenwand, en: inner leaf of a cavity wall, aliases: [Tragschale]}
    party_wall: {de: Schale einer Haustrennwand, en: leaf of a double party wall, aliases: [Haustrennwand]}

end_support:
  of: wall
  type: boolean
  title: {de: Endauflager der Decke, en: End support of the slab}
  aliases: [Endauflager]

top_storey:
  of: wall
  type: boolean
  title: {de: Wand im obersten Geschoss, en: Wall in the top storey}
  aliases: [oberstes Geschoss]

centring:
  of: wall
  type: boolean
  title: {de: Deckenauflager zentriert, en: Slab reaction is centred}
  aliases: [Zentrierung]
  default: no
  default_is: regular

held_sides:
  of: wall
  type: integer
  values: [1, 2, 3, 4]
  title: {de: Anzahl gehaltener Ränder, en: Number of held edges}
  aliases: [Halterung]

slab:
  of: wall
  title: {de: Deckenart, en: Kind of floor}
  aliases: [Decke]
  choices:
    concrete: {de: Stahlbetondecke, en: concrete slab, aliases: [Stahlbeton, Beton, Massivdecke]}
    timber: {de: Holzbalkendecke, en: timber floor, aliases: [Holz]}
    ring_beam: {de: nur Ringbalken, en: ring beam only, aliases: [Ringbalken]}

overlap_ratio:
  of: wall
  symbol: l_ol/h_u
  range: 0 .. 5
  title: {de: Bezogenes Überbindemaß, en: Overlap over unit height}
  default: 0.4
  default_is: regular

h_ef:
  of: wall
  symbol: h_ef
  unit: m
  range: 0.1 m .. 40 m
  title: {de: Knicklänge, en: Buckling length}
  aliases: [h_k]
  safer: higher

slenderness:
  of: wall
  symbol: λ
  title: {de: Schlankheit, en: Slenderness}
  aliases: [λ_s]
  safer: higher

n_Rd:
  of: wall
  symbol: n_Rd
  unit: kN/m
  title: {de: Aufnehmbare Normalkraft je Meter, en: Vertical resistance per metre}
  safer: lower

N_Rd:
  of: wall
  symbol: N_Rd
  unit: kN
  title: {de: Aufnehmbare Normalkraft der Wandscheibe, en: Vertical resistance of the shear wall}
  safer: lower

V_Rd:
  of: wall
  symbol: V_Rd
  unit: kN
  title: {de: Querkrafttragfähigkeit der Wandscheibe, en: Shear resistance of the shear wall}
  aliases: [V_Rdlt]
  safer: lower
