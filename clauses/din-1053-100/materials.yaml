- clause: Tabelle 1
  title: {de: Teilsicherheitsbeiwerte des Mauerwerks, en: Partial factors for masonry}
  summary:
    de: >-
      γ_M ist 1,5·k_0, außergewöhnlich 1,3·k_0. Pfeiler unter 1000 cm² erhalten k_0 = 1,25, wenn sie geschlitzt sind
      oder aus geteilten Lochsteinen bestehen. Unter 400 cm² darf kein Querschnitt tragen.
    en: >-
      γ_M is 1.5·k_0, or 1.3·k_0 in an accident. A pier below 1000 cm² takes k_0 = 1.25 if it has chases or is made of
      cut perforated units. No section below 400 cm² may carry load.
  evidence: published
  sources:
    - {source: wall-printout, place: Voraussetzungen für die Bemessung}
    - {source: ks-earthquake, place: 5.2.3.1}
    - {source: din-1053-100-digest, place: Tabelle 1}
  notes:
    de: Bei Erdbeben gilt der Beiwert aus DIN 4149. Als sicherere Lesart wird k_0 auch dort angesetzt.
    en: In an earthquake the factor of DIN 4149 holds. As the safer reading, k_0 is applied there too.

- clause: Tabelle 3
  title: {de: Verformungskennwerte, en: Deformation properties}
  summary:
    de: Der Elastizitätsmodul ist ein Vielfaches von f_k. Vielfaches und Endkriechzahl hängen vom Steinmaterial ab.
    en: >-
      The modulus is a multiple of f_k. The multiple and the final creep coefficient depend on the material of the
      units.
  evidence: published
  sources:
    - {source: wall-printout, place: Voraussetzungen für die Bemessung}
    - {source: ks-earthquake, place: Gl. (5-3)}

- clause: Tabelle 4
  title: {de: Druckfestigkeit mit Normalmörtel, en: Compressive strength with general-purpose mortar}
  summary:
    de: f_k folgt aus Steinfestigkeitsklasse und Mörtelgruppe.
    en: f_k follows from the units' strength class and the mortar group.
  evidence: recalled
  sources:
    - {source: ks-earthquake, place: Tafel 8}
  notes:
    de: >-
      Tafel 8 belegt die Klassen 10 bis 28 mit NM II bis IIIa. Nicht hinterlegt sind die Klassen 10 und 16 mit NM I
      und die Erhöhung für dicke Außenwände der Klasse 2.
    en: >-
      Tafel 8 shows classes 10 to 28 with NM II to IIIa. Not encoded: classes 10 and 16 with NM I, and the increase
      for thick exterior walls of class 2.

- clause: Tabelle 5
  title:
    de: Druckfestigkeit mit Dünnbett- und Leichtmörtel
    en: Compressive strength with thin-layer and lightweight mortar
  summary:
    de: >-
      Dünnbettmörtel gilt für Plansteine aus Porenbeton und Kalksandstein; gelochte KS-Plansteine erhalten den Wert
      für NM III, höchstens den der Klasse 20. Mit Leichtmörtel steigt f_k ab Klasse 12 nicht mehr.
    en: >-
      Thin-layer mortar is for precision units of aerated concrete and calcium silicate; perforated ones take the
      value for NM III, at most that of class 20. With lightweight mortar f_k stops rising at class 12.
  evidence: recalled
  sources:
    - {source: ks-earthquake, place: Tafel 8}
    - {source: wall-printout, place: Voraussetzungen für die Bemessung}
  notes:
    de: >-
      Belegt sind KS-Plansteine der Klassen 10 bis 28 und Klasse 8 mit LM 21. Die Klassen 10 und 16 mit Leichtmörtel
      sind nicht hinterlegt. Von den Fußnoten gelten nur die abmindernden, bei Kalksandstein für jede Rohdichte.
    en: >-
      The sources show calcium silicate precision units of classes 10 to 28, and class 8 with LM 21. Classes 10 and 16
      with lightweight mortar are not encoded. Only the footnotes that reduce are applied, for calcium silicate at any
      density.

- clause: Zulassung KS XL
  title: {de: Druckfestigkeit von KS XL nach Zulassung, en: Compressive strength of KS XL by approval}
  summary:
    de: >-
      Für KS-Planelemente in Dünnbettmörtel nennen die damaligen Zulassungen f_k, getrennt nach Elementen ohne Nut,
      mit Nut und mit durchgehender Lochung. Die Werte stehen nicht in der Norm.
    en: >-
      For calcium silicate elements in thin-layer mortar the approvals of the time give f_k, for plain, grooved and
      ducted elements. The values are not part of the norm.
  evidence: published
  sources:
    - {source: ks-earthquake, place: Tafel 8}

- clause: Tabelle 6
  title: {de: Abgeminderte Haftscherfestigkeit, en: Reduced initial shear strength}
  summary:
    de: f_vk0 folgt aus dem Mörtel und wird bei unvermörtelten Stoßfugen halbiert.
    en: f_vk0 follows from the mortar and is halved for unfilled head joints.
  evidence: published
  sources:
    - {source: ks-earthquake, place: Tafel 15}
    - {source: wall-printout, place: Voraussetzungen für die Bemessung}
  notes:
    de: >-
      f_vk0 ist wie nach DIN EN 1996-1-1/NA der Wert für vermörtelte Stoßfugen; den halbierten nennen wir f_vk0_joints.
      Ein angegebenes f_vk0 wird nur halbiert, wenn der Fall die Stoßfugen als unvermörtelt nennt.
    en: >-
      As under DIN EN 1996-1-1/NA, f_vk0 is the value for filled head joints; we call the halved one f_vk0_joints.
      A given f_vk0 is halved only if the case names the head joints as unfilled.

- clause: Verband
  title: {de: Verband, en: Bond}
  summary:
    de: >-
      Für die Ausführung gilt DIN 1053-1. Die Steine überbinden um mindestens das 0,4-Fache ihrer Höhe und mindestens
      45 mm.
    en: >-
      Execution follows DIN 1053-1. The units overlap by at least 0.4 times their height, and by at least 45 mm.
  evidence: published
  sources:
    - {source: din-1053-1-digest, place: "9.3"}
    - {source: domapor-overlap, place: "Überbindemaß"}
    - {source: carden-bonds, place: "Überbindemaß"}
