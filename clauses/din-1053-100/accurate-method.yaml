- clause: 9.2.3
  title: {de: Knotenmomente nach der 5-%-Regel, en: Node moments by the 5 % rule}
  summary:
    de: >-
      Bis 5 kN/m² Nutzlast greift die Auflagerkraft der Decke mit 5 % der Stützweite an, an Innenwänden mit 5 % der
      Stützweitendifferenz. Eine Zwischendecke gibt das Moment je zur Hälfte an beide Wände ab, die Dachdecke ganz.
    en: >-
      Up to 5 kN/m² of imposed load, the slab's reaction acts at 5 % of the span, on an inner wall at 5 % of the
      difference of the spans. A floor gives half the moment to each wall, the roof all of it.
  evidence: published
  sources:
    - {source: wall-printout, place: Extremale Bemessungsgrößen im GZT}
    - {source: windimnet-node-moments, place: "5-%-Regel"}
    - {source: ziegel-din-1053-1, place: "p. 37"}
  notes:
    de: >-
      Das Moment verläuft linear zwischen Kopf und Fuß, bei gleicher Laststellung auf beiden Decken. Der
      Programmausdruck setzt in Wandmitte das halbe Fußmoment an (middle_moment_ratio). Eine Zentrierung mindert das
      Moment nicht. Die Grenze von 5 kN/m² und der Ansatz der Stützweitendifferenz sind für die Vorgängernorm DIN
      1053-1 belegt.
    en: >-
      The moment runs linearly from head to foot, with both slabs loaded alike. The printout takes half the foot
      moment at mid-height (middle_moment_ratio). Centring does not reduce the moment. The limit of 5 kN/m² and the
      use of the difference of the spans are published for the preceding norm, DIN 1053-1.

- clause: 9.2.4
  title: {de: Begrenzung der Knotenmomente, en: Limit on node moments}
  summary:
    de: >-
      Eine rechnerische Ausmitte aus Deckeneinspannung über d/3 darf auf d/3 begrenzt werden, wenn die Konstruktion
      Rissschäden vorbeugt.
    en: >-
      A calculated eccentricity from the slabs above d/3 may be cut to d/3 if the detailing prevents damage from
      cracks.
  evidence: published
  sources:
    - {source: windimnet-node-moments, place: "Ausmitte am Knoten"}
  notes:
    de: >-
      Bei teilweiser Auflagerung gilt die Grenze für die Auflagertiefe. Das Moment in Wandmitte bleibt unverändert.
      Die Grenze d/3 steht in einer einzigen Quelle, und dort für die Vorgängernorm DIN 1053-1.
    en: >-
      Under partial bearing the limit refers to the bearing depth. The moment at mid-height stays as it is. The limit
      d/3 stands in one source only, and there for the preceding norm, DIN 1053-1.

- clause: "9.3"
  title: {de: Wind quer zur Wand, en: Wind across the wall}
  summary:
    de: >-
      Windmomente dürfen bis 20 m Höhe entfallen, wenn die Wand mindestens 240 mm dick und höchstens 3,0 m hoch ist.
    en: >-
      Up to a height of 20 m, wind moments may be left out for a wall at least 240 mm thick and at most 3.0 m high.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: 9.3}

- clause: Tabelle 9
  title: {de: Knicklänge unter Massivdecken, en: Buckling length below solid slabs}
  summary:
    de: >-
      β ist 0,75 bis zu einer Ausmitte von d/6 in Wandmitte und steigt linear auf 1,00 bei d/3. Die Decke muss auf 2/3
      der Wanddicke aufliegen, unter 125 mm Dicke auf 85 mm.
    en: >-
      β is 0.75 up to an eccentricity of d/6 at mid-height and rises linearly to 1.00 at d/3. The slab must bear on
      2/3 of the thickness, or on 85 mm of a wall below 125 mm.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: Tabelle 9}
    - {source: die-xmau-stress, place: "Knicklänge"}
  notes:
    de: >-
      Belegt ist nur, dass die Knicklänge je Kombination abgemindert wird; die Zahlen sind erinnert.
    en: >-
      A source shows only that the buckling length is reduced for each combination; the figures are recalled.

- clause: 9.9.1
  title: {de: Zentrischer und exzentrischer Druck, en: Concentric and eccentric compression}
  summary:
    de: An Kopf, Mitte und Fuß gilt Φ = 1 − 2e/d mit einer Ausmitte von mindestens 0,05·d.
    en: At head, mid-height and foot Φ = 1 − 2e/d, with an eccentricity of at least 0.05·d.
  evidence: published
  sources:
    - {source: wall-printout, place: Nachweis bei zentrischer und exzentrischer Druckbeanspruchung}
  notes:
    de: Als sicherere Lesart kommt bei teilweiser Deckenauflagerung die Ausmitte (d − a)/2 hinzu.
    en: As the safer reading, a slab that bears in part adds the eccentricity (d − a)/2.

- clause: 9.9.2
  title: {de: Knicksicherheit, en: Buckling}
  summary:
    de: >-
      In Wandmitte gilt Φ_m = 1,14·(1 − 2e_m/d) − 0,024·h_k/d, höchstens 1 − 2e_m/d. e_m enthält h_k/450 und über der
      Schlankheit 10 das Kriechen. Die Schlankheit ist auf 25 begrenzt.
    en: >-
      At mid-height Φ_m = 1.14·(1 − 2e_m/d) − 0.024·h_k/d, at most 1 − 2e_m/d. e_m holds h_k/450 and, above a
      slenderness of 10, creep. The slenderness is limited to 25.
  evidence: published
  sources:
    - {source: wall-printout, place: Nachweis der Knicksicherheit}
  notes:
    de: Die Formel für Φ_m ist erinnert; der Ausdruck zeigt sie nicht, aber sie gibt seine Ergebnisse auf fünf Stellen wieder.
    en: The formula for Φ_m is recalled; the printout does not show it, but it reproduces its results to five digits.

- clause: 9.9.5
  title: {de: Scheibenschub, en: In-plane shear}
  summary:
    de: >-
      Reibung oder Steinzug begrenzen f_vk. V_Rd = α_s·f_vd·d/c gilt auf der überdrückten Länge; unter Wind und
      Erdbeben darf α_s bis 1,125·l und 1,333·l_c wachsen. c folgt aus der ganzen Wandhöhe.
    en: >-
      Friction or tension in the units limits f_vk. V_Rd = α_s·f_vd·d/c holds on the compressed length; under wind and
      earthquake α_s may grow to 1.125·l and 1.333·l_c. c follows from the whole height of the wall.
  evidence: published
  sources:
    - {source: ks-earthquake, place: 5.2.3.2}
  notes:
    de: >-
      Anders als in Tafel 14 der Quelle ist die überdrückte Länge nie größer als die Wand. 0,033·f_bk gilt für
      Hochlochsteine; die Quelle nennt dort irrtümlich Hohlblocksteine.
    en: >-
      Unlike in Tafel 14 of the source, the compressed length never exceeds the wall. 0.033·f_bk is for perforated
      units; the source names hollow blocks there by mistake.
