- clause: "6.1"
  title: {de: Anwendungsgrenzen des vereinfachten Verfahrens, en: Limits of the simplified method}
  summary:
    de: >-
      Das Verfahren gilt bis 20 m Gebäudehöhe, 6,0 m Deckenstützweite und 5 kN/m² Nutzlast. Mindestdicke und lichte
      Höhe hängen von der Lage der Wand ab.
    en: >-
      The method holds up to a building height of 20 m, a slab span of 6.0 m and an imposed load of 5 kN/m². Least
      thickness and clear height depend on the position of the wall.
  evidence: recalled
  sources:
    - {source: din-1053-1-digest, place: Tabelle 1}
    - {source: windimnet-limits, place: "Anwendungsgrenzen"}
  notes:
    de: >-
      Die Norm regelt teilaufliegende Decken nicht und rechnet mit der ganzen Wanddicke. Unsere Vorsicht: Die Decke
      muss auf 2/3 der Dicke aufliegen (5 mm Spiel für Nennmaße), und die Auflagertiefe allein muss die Last tragen.
      Kellerwände, Teilflächenlasten, Schlitze und Ausfachungen sind nicht hinterlegt. Belegt ist, welche Größen
      begrenzt sind; die Zahlen sind erinnert. Dass von zwei übereinander stehenden Wänden die dickere die dünnere
      umschließen muss, wird nicht geprüft.
    en: >-
      The norm has no rule for slabs that bear in part, and counts the whole thickness. Our precaution: the slab must
      bear on 2/3 of the thickness (with 5 mm of play for nominal sizes), and the bearing depth alone must carry the
      load. Cellar walls, concentrated loads, chases and infill panels are not encoded. A source shows which
      quantities are limited; the figures are recalled. That the thicker of two walls above one another must enclose
      the thinner is not checked.

- clause: 6.7.2
  title: {de: Knicklänge, en: Buckling length}
  summary:
    de: >-
      Flächig aufliegende Massivdecken verkürzen die Knicklänge dünner Wände. Nahe Querwände halten einen dritten oder
      vierten Rand.
    en: >-
      Solid slabs that bear on their full area shorten the buckling length of thin walls. Nearby cross walls hold a
      third or fourth edge.
  evidence: recalled
  notes:
    de: Frei stehende Wände sind nicht hinterlegt.
    en: Free-standing walls are not encoded.

- clause: Tabelle 2
  title: {de: Elastizitätsmodul, en: Modulus of elasticity}
  summary:
    de: Der Elastizitätsmodul ist je nach Steinmaterial ein Vielfaches von σ_0.
    en: The modulus is a multiple of σ_0 that depends on the material of the units.
  evidence: recalled
  sources:
    - {source: din-1053-1-digest, place: Tabelle 2}

- clause: Tabelle 4
  title: {de: Grundwerte der zulässigen Druckspannung, en: Basic permissible compressive stresses}
  summary:
    de: >-
      σ_0 folgt aus Steinfestigkeitsklasse und Mörtel. Dicke Außenwände der Klasse 2 erhalten mehr, schwache Ziegel
      und Kalksandsteine in Leichtmörtel weniger.
    en: >-
      σ_0 follows from strength class and mortar. Thick exterior walls of class 2 take more, weak clay and calcium
      silicate units in lightweight mortar less.
  evidence: published
  sources:
    - {source: xlstatik-din-1053-1, place: Tabelle 4a und 4b}
  notes:
    de: Die Abminderung für Kalksandstein der Klasse 4 wird für jede Rohdichte angesetzt, nicht erst ab 0,9.
    en: The reduction for calcium silicate of class 4 is applied at any density, not only from 0.9.

- clause: 6.9.1
  title: {de: Spannungsnachweis auf Druck, en: Compressive stress}
  summary:
    de: >-
      Die Spannung unter Gebrauchslast darf k·σ_0 nicht überschreiten. k erfasst kurze Wände, Knicken und den
      Deckendrehwinkel. Spannungen verlaufen linear ohne Zug; die Fuge darf bis zur Mitte klaffen.
    en: >-
      The stress under service load may not exceed k·σ_0. k covers short walls, buckling and the rotation of the slab.
      The section takes no tension and a linear stress, and may gape as far as its middle.
  evidence: recalled
  sources:
    - {source: baunetzwissen-aerated-concrete, place: "Form des Nachweises"}
    - {source: die-xmau-stress, place: "Abminderungsfaktoren"}
    - {source: windimnet-piers, place: "Sicherheitsbeiwerte"}
    - {source: ytong-baubuch, place: "p. 411"}
  notes:
    de: >-
      Für die Kantenpressung einer Wandscheibe gilt als sicherere Lesart das ganze k. Bei schlanken schmalen Wänden
      ist nur die Bedingung hinterlegt, unter der die ungewollte Horizontallast entfällt. Belegt sind die Form k·σ_0
      mit drei Faktoren und die Pfeilergrenze von 0,10 m². k_1 = 0,8 entspricht dem Verhältnis der veröffentlichten
      Sicherheitsbeiwerte 2,0 und 2,5. Die Zahlen für k_3 sind erinnert. Dass die Randdehnung klaffender Wandscheiben
      begrenzt ist, ist belegt; die Grenze 10⁻⁴ mit E = 3000·σ_0 ist erinnert.
    en: >-
      As the safer reading, the whole of k applies to the edge stress of a shear wall. For slender narrow walls only
      the condition that waives the accidental horizontal load is encoded. The form k·σ_0 with three factors and the
      limit of 0.10 m² for a pier are published. k_1 = 0.8 is the ratio of the published safety factors 2.0 and 2.5.
      The figures of k_3 are recalled. That the edge strain of gaping shear walls is limited is published; the limit
      of 10⁻⁴ with E = 3000·σ_0 is recalled.

- clause: 6.9.2
  title: {de: Knicksicherheit, en: Buckling}
  summary:
    de: k_2 ist 1,0 bis zur Schlankheit 10 und fällt linear auf null bei 25.
    en: k_2 is 1.0 up to a slenderness of 10 and falls linearly to zero at 25.
  evidence: recalled
  sources:
    - {source: din-1053-1-digest, place: 6.9.2}

- clause: 6.9.5
  title: {de: Scheibenschub, en: In-plane shear}
  summary:
    de: >-
      Die Schubspannung c·Q/A im überdrückten Querschnitt darf σ_0HS + 0,2·σ_Dm und einen Höchstwert je Steinart nicht
      überschreiten.
    en: >-
      The shear stress c·Q/A on the compressed section may exceed neither σ_0HS + 0.2·σ_Dm nor a cap for each kind of
      unit.
  evidence: recalled
  sources:
    - {source: die-xmau-shear, place: "Nachweisstelle"}
  notes:
    de: >-
      Plattenschub ist nicht hinterlegt. Belegt ist nur der Nachweis am Wandfuß für den Rechteckquerschnitt; die
      Zahlen sind erinnert.
    en: >-
      Shear out of plane is not encoded. Only the check at the foot, on the rectangular section, is published; the
      figures are recalled.

- clause: 7.9.1
  title: {de: Rechenwert der Druckfestigkeit, en: Calculation value of the strength}
  summary:
    de: Der Rechenwert β_R ist 2,67·σ_0.
    en: The calculation value β_R is 2.67·σ_0.
  evidence: recalled
  sources:
    - {source: din-1053-1-digest, place: 7.9.1}

- clause: Erdbeben
  title: {de: Zulässige Spannungen bei Erdbeben, en: Permissible stresses in an earthquake}
  summary:
    de: >-
      DIN 4149 erlaubt, die zulässigen Spannungen dieser Norm um 50 % zu erhöhen. Die Grenze für die klaffende Fuge
      entfällt.
    en: >-
      DIN 4149 lets the permissible stresses of this norm rise by 50 %. The limit on the gaping joint does not apply.
  evidence: published
  sources:
    - {source: ks-earthquake, place: 3.4.4}

- clause: "9.3"
  title: {de: Verband, en: Bond}
  summary:
    de: >-
      Die Steine überbinden um mindestens das 0,4-Fache ihrer Höhe und mindestens 45 mm.
    en: >-
      The units overlap by at least 0.4 times their height, and by at least 45 mm.
  evidence: published
  sources:
    - {source: din-1053-1-digest, place: "9.3"}
    - {source: domapor-overlap, place: "Überbindemaß"}
    - {source: carden-bonds, place: "Überbindemaß"}
