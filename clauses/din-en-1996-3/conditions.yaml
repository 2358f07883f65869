- clause: 4.2.1.1
  title: {de: Anwendungsbedingungen des vereinfachten Verfahrens, en: Conditions of the simplified method}
  summary:
    de: >-
      Das Verfahren gilt für oben und unten gehaltene Wände in Gebäuden bis 20 m Höhe, mit Deckenstützweiten bis 6 m
      und ausreichender Auflagertiefe. Tabelle NA.2 begrenzt Wandhöhe und Nutzlast nach Lage und Dicke der Wand.
      Seit 2019-12 dürfen dünne Innenwände unter voll aufliegenden Stahlbetondecken 3,60 m hoch sein.
    en: >-
      The method covers walls held at head and foot in buildings up to 20 m high, with slab spans up to 6 m and enough
      bearing depth. Tabelle NA.2 limits height and imposed load by the wall's position and thickness.
      Since 2019-12, thin interior walls under fully bearing concrete slabs may be 3.60 m high.
  evidence: published
  sources:
    - {source: ytong-baubuch, place: "pp. 337, 343"}
    - {source: ks-detailing, place: Überbindemaß}
    - {source: ks-load-tables, place: extended wall heights}
  notes:
    de: >-
      Die erweiterten Höhen für Außenwände der Ausgabe 2019-12 sind nicht sicher belegt und nicht hinterlegt.
      Die Auflagertiefe 0,45·t gilt nur für genau 365 mm Wanddicke. Dass eine Wand mit eigenen Einwirkungen oder
      Momenten ausscheidet, ist unsere Vorsicht: Das Verfahren würde sie übergehen. Die Mindestmaße von
      Planelementen, 374 mm Höhe und 498 mm Länge, sind erinnert; element_masonry darf angegeben werden.
    en: >-
      The extended heights of exterior walls in edition 2019-12 are not well attested and not encoded.
      The bearing depth of 0.45·t holds only for a thickness of exactly 365 mm. Excluding a wall with actions or moments
      of its own is our precaution: the method would ignore them. The least size of large elements, 374 mm high and
      498 mm long, is recalled; element_masonry may be given.

- clause: 4.2.1.2
  title: {de: Mindestauflast bei Wind, en: Least vertical load under wind}
  summary:
    de: >-
      Eine windbelastete Wand, die Endauflager einer Decke oder eines Dachs ist, braucht in halber Höhe genug ständige
      Last, damit sich ein Bogen ausbildet. Andernfalls kann sie als nichttragende Außenwand nachgewiesen werden.
    en: >-
      A wall under wind that is the end support of a floor or roof needs enough permanent load at mid-height to arch.
      Otherwise it may be verified as a non-loadbearing exterior wall.
  evidence: published
  sources: [{source: lehrportal-lectures, place: 6.1.3}]
  notes:
    de: >-
      Die Quelle belegt die Bedingung und ihre Größen, nicht die Formel. Der Nachweis kam mit der Änderung A2:2015-01,
      die hier zur Ausgabe 2012-01 zählt. Ohne b_wind erhält die Wand nur den Wind auf ihre eigene Länge. Wir
      verlangen den Nachweis auch von Außenwänden ohne Endauflager. Ohne Windangabe muss die Auflast für 2,2 kN/m²
      reichen, die größte Windlast, die Tabelle NA.2 nennt, und über 20 m Höhe für das Doppelte.
    en: >-
      The source attests the condition and its terms, not the formula. The check came with amendment A2:2015-01, which
      counts as part of edition 2012-01 here. Without b_wind the wall takes the wind on its own length only. We ask it
      of exterior walls that are no end support too. Where no wind is stated, the load must do for 2.2 kN/m², the
      greatest wind that Tabelle NA.2 names, and above a height of 20 m for twice that.

- clause: 4.2.2.5
  title: {de: Schlankheit, en: Slenderness}
  summary:
    de: Die Knicklänge darf höchstens das 27-Fache der Wanddicke betragen.
    en: The buckling length may be at most 27 times the thickness.
  evidence: published
  sources: [{source: lehrportal-lectures, place: 5.2.1}, {source: ytong-baubuch, place: p. 343}]
