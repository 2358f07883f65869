- clause: "8.1"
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
    - {source: din-1053-100-digest, place: 8.1}
  notes:
    de: >-
      Die Norm regelt teilaufliegende Decken nicht und rechnet mit der ganzen Wanddicke. Unsere Vorsicht: Die Decke
      muss auf 2/3 der Dicke aufliegen (5 mm Spiel für Nennmaße), und die Auflagertiefe allein muss die Last tragen.
      Kellerwände, Teilflächenlasten, Schlitze und Ausfachungen sind nicht hinterlegt.
    en: >-
      The norm has no rule for slabs that bear in part, and counts the whole thickness. Our precaution: the slab must
      bear on 2/3 of the thickness (with 5 mm of play for nominal sizes), and the bearing depth alone must carry the
      load. Cellar walls, concentrated loads, chases and infill panels are not encoded.

- clause: 8.7.2
  title: {de: Knicklänge, en: Buckling length}
  summary:
    de: >-
      Flächig aufliegende Massivdecken verkürzen die Knicklänge dünner Wände. Nahe Querwände halten einen dritten oder
      vierten Rand.
    en: >-
      Solid slabs that bear on their full area shorten the buckling length of thin walls. Nearby cross walls hold a
      third or fourth edge.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: 8.7.2}
  notes:
    de: Frei stehende Wände sind nicht hinterlegt.
    en: Free-standing walls are not encoded.

- clause: 8.9.1.1
  title: {de: Nachweis auf Druck, en: Verification in compression}
  summary:
    de: >-
      Die Normalkraft darf Φ·A·f_d nicht überschreiten, mit f_d = η·f_k/γ_M. η ist 0,85, bei kurzzeitiger Last 1,0.
      Unter Betondecken mit höchstens 2,5 kN/m² Nutzlast darf die ganze Last mit 1,4 vervielfacht werden.
    en: >-
      The axial force may not exceed Φ·A·f_d, with f_d = η·f_k/γ_M. η is 0.85, or 1.0 under short-term load. Below
      concrete slabs with at most 2.5 kN/m² of imposed load, the whole load may take the factor 1.4.
  evidence: published
  sources:
    - {source: ks-earthquake, place: 5.2.3.1}
    - {source: wall-printout, place: Voraussetzungen für die Bemessung}
  notes:
    de: Einwirkungen werden nach DIN EN 1990/NA kombiniert; die Norm selbst stützt sich auf DIN 1055-100.
    en: Actions are combined by DIN EN 1990/NA; the norm itself rests on DIN 1055-100.

- clause: 8.9.1.2
  title: {de: Biegung in Wandebene, en: Bending in plane}
  summary:
    de: >-
      Für Wandscheiben gilt Φ_1 = 1 − 2e/b. Unter charakteristischen Lasten darf die Fuge höchstens bis zur Mitte
      klaffen, bei einer Randdehnung bis 10⁻⁴.
    en: >-
      A shear wall has Φ_1 = 1 − 2e/b. Under characteristic loads the joint may gape to its middle at most, with an
      edge strain up to 10⁻⁴.
  evidence: published
  sources:
    - {source: ks-earthquake, place: Gl. (5-19) bis (5-23)}
  notes:
    de: >-
      Das Produkt beider Abminderungen bei Biegung um beide Achsen und die Prüfung des Klaffens mit
      Bemessungsschnittgrößen sind unsere Vorsicht.
    en: >-
      The product of both reductions for bending about both axes, and the check of gaping under design forces, are our
      precautions.

- clause: 8.9.1.3
  title: {de: Abminderung bei geschosshohen Wänden, en: Reduction for storey-high walls}
  summary:
    de: >-
      Φ_2 erfasst das Knicken bis zur Schlankheit 25, Φ_3 den Deckendrehwinkel am Endauflager. Der kleinere Wert gilt.
    en: >-
      Φ_2 covers buckling up to a slenderness of 25, Φ_3 the rotation of the slab at an end support. The smaller one
      holds.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: 8.9.1.3}

- clause: 8.9.1.4
  title: {de: Ungewollte Horizontallast auf schmale Wände, en: Accidental horizontal load on narrow walls}
  summary:
    de: >-
      Dünne, schlanke, zweiseitig gehaltene Wände unter 2,0 m Breite müssen 0,5 kN in halber Höhe tragen. Der Nachweis
      entfällt bei ausreichend kleiner Schlankheit.
    en: >-
      Thin, slender walls held on two edges and under 2.0 m wide must carry 0.5 kN at mid-height. The proof is waived
      if the slenderness is small enough.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: 8.9.1.4}
  notes:
    de: Hinterlegt ist nur die Bedingung für den Verzicht. Sie wird in beiden Verfahren verlangt.
    en: Only the condition for the waiver is encoded. It is required in both methods.

- clause: 8.9.5
  title:
    de: "Schub nach dem vereinfachten Verfahren, Plattenschub"
    en: "Shear by the simplified method, shear out of plane"
  summary:
    de: >-
      Bei Scheibenschub ist f_vk0 + 0,4·σ_Dd durch einen Höchstwert je Steinart begrenzt. Bei Plattenschub gilt in
      beiden Verfahren f_vk0 + 0,6·σ_Dd auf der überdrückten Dicke, mit c = 1,5.
    en: >-
      In plane, f_vk0 + 0.4·σ_Dd is capped by a value for each kind of unit. Out of plane, both methods take f_vk0 +
      0.6·σ_Dd on the compressed thickness, with c = 1.5.
  evidence: recalled
  sources:
    - {source: din-1053-100-digest, place: 8.9.5}
