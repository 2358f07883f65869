- clause: 2.4.1
  title: {de: Bemessungswert der Druckfestigkeit, en: Design compressive strength}
  summary:
    de: >-
      Die charakteristische Festigkeit wird durch den Teilsicherheitsbeiwert geteilt und für Dauerlast mit 0,85
      abgemindert. Bei kurzzeitiger Beanspruchung darf die Abminderung entfallen.
    en: >-
      The characteristic strength is divided by the partial factor and reduced by 0.85 for sustained load.
      Under a short-term load the reduction may be dropped.
  evidence: published
  sources: [{source: lehrportal-iii, place: "3.1.6, eq. (3.11)"}]
  notes:
    de: Die Abminderung gilt in jeder Bemessungssituation, solange der Fall nicht short_term_load setzt.
    en: The reduction holds in every design situation unless the case sets short_term_load.

- clause: 2.4.3
  title: {de: Teilsicherheitsbeiwert des Mauerwerks, en: Partial factor for masonry}
  summary:
    de: >-
      Für Steine der Kategorie I gilt 1,5, in außergewöhnlichen Situationen 1,3 und für die Gebrauchstauglichkeit 1,0.
      Für Erdbeben gilt der Wert der Erdbebennorm.
    en: >-
      For category I units the factor is 1.5, in accidental situations 1.3 and for serviceability 1.0.
      In an earthquake the seismic norm's value holds.
  evidence: published
  sources: [{source: lehrportal-iii, place: Tabelle 3-3}]

- clause: 3.6.1.2
  title: {de: Steindruckfestigkeit, en: Compressive strength of the units}
  summary:
    de: Die umgerechnete mittlere Steindruckfestigkeit ist das 1,25-Fache der Festigkeitsklasse.
    en: The converted mean strength of the units is 1.25 times their strength class.
  evidence: published
  sources: [{source: mauerwerk-kalender-2012, place: p. 416}]

- clause: 3.6.2
  title: {de: Schubfestigkeit, en: Shear strength}
  summary:
    de: >-
      Die Haftscherfestigkeit hängt vom Mörtel ab, die rechnerische Steinzugfestigkeit von Steinfestigkeit und Lochung.
      Reibung und Steinzugversagen begrenzen die Schubfestigkeit.
    en: >-
      The initial shear strength depends on the mortar, the units' tensile strength on their strength and perforation.
      Friction and cracking of the units limit the shear strength.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: 2.2.5}
    - {source: ytong-baubuch, place: p. 341}
    - {source: handbook-digest, place: unit tensile strength}
  notes:
    de: Die höhere Zugfestigkeit großer Porenbeton-Plansteine ist nicht sicher belegt und wird nicht angesetzt.
    en: The higher tensile strength of large aerated concrete units is not well attested and is not used.

- clause: 3.7.2
  title: {de: Elastizitätsmodul, en: Modulus of elasticity}
  summary:
    de: Der Elastizitätsmodul ist ein vom Steinmaterial abhängiges Vielfaches der Druckfestigkeit.
    en: The modulus is a multiple of the compressive strength that depends on the units' material.
  evidence: published
  sources: [{source: handbook-digest, place: table of K_E}]

- clause: 3.7.4
  title: {de: Kriechen, en: Creep}
  summary:
    de: >-
      Die Endkriechzahl hängt von Stein und Mörtel ab. Zu ihr gehört eine Grenzschlankheit, bis zu der das Kriechen
      nach 6.1.2.2 vernachlässigt werden darf.
    en: >-
      The final creep coefficient depends on unit and mortar. With it goes a slenderness up to which
      6.1.2.2 lets creep be ignored.
  evidence: recalled
  sources:
    - {source: calduran-values, place: "Endkriechzahl"}
  notes:
    de: >-
      Für Ziegel mit Dünnbettmörtel ist kein Wert belegt; es gilt der ungünstigere für Leichtmörtel. Die Endkriechzahl
      1,5 für Kalksandstein steht in einem Datenblatt nach DIN 1053. Die übrigen Werte und alle Grenzschlankheiten
      sind erinnert.
    en: >-
      No value is attested for clay with thin-layer mortar; the worse one, for lightweight mortar, is taken. The
      coefficient 1.5 for calcium silicate stands in a datasheet to DIN 1053. The other values and all limit
      slendernesses are recalled.
