- clause: 4.2.2.1
  title: {de: Nachweis der Vertikallast, en: Verification of the vertical load}
  summary:
    de: >-
      Die Bemessungslast darf die aufnehmbare Normalkraft nicht überschreiten. Alle Vertikallasten wirken ungünstig.
      Bei Stahlbetondecken mit Nutzlasten bis 3 kN/m² darf für alle der Beiwert 1,4 gelten.
    en: >-
      The design load may not exceed the vertical resistance. All vertical loads act unfavourably.
      With concrete slabs and imposed loads up to 3 kN/m², one factor of 1.4 may serve for all.
  evidence: published
  sources: [{source: lehrportal-iii, place: "eq. (3.7), (3.8)"}, {source: ytong-baubuch, place: p. 339}]
  notes:
    de: >-
      Die größte Last wird dem kleinsten Abminderungsfaktor gegenübergestellt, nicht jeder Schnitt für sich geprüft.
      Bei einer Wandscheibe schätzen wir die Doppelbiegung nach DIN EN 1996-1-1/NA ab, indem wir diesen Faktor mit dem
      für die Längsausmitte am Wandfuß multiplizieren.
    en: >-
      The greatest load is set against the smallest reduction factor; the sections are not checked one by one.
      For a shear wall we estimate the biaxial bending of DIN EN 1996-1-1/NA by multiplying this factor by that for
      the in-plane eccentricity at the foot.

- clause: 4.2.2.2
  title: {de: Aufnehmbare Normalkraft, en: Vertical resistance}
  summary:
    de: >-
      Der Widerstand ist Abminderungsfaktor mal Bemessungsfestigkeit mal Querschnitt.
      Unter 0,1 m² Querschnitt zählen nur 80 % der Festigkeit.
    en: >-
      The resistance is reduction factor times design strength times cross-section.
      Below a section of 0.1 m² only 80 % of the strength counts.
  evidence: published
  sources: [{source: ytong-baubuch, place: p. 339}, {source: lehrportal-lectures, place: 6.1.2}]

- clause: 4.2.2.3
  title: {de: Abminderungsfaktoren, en: Reduction factors}
  summary:
    de: >-
      Φ_1 erfasst die Verdrehung der Decke am Endauflager, Φ_2 das Knicken in halber Höhe; der kleinere gilt.
      Seit 2019-12 mindert eine Teilauflagerung auch den Stützweitenanteil und den Wert im obersten Geschoss.
    en: >-
      Φ_1 covers the slab's rotation at an end support, Φ_2 buckling at mid-height; the smaller governs.
      Since 2019-12, partial bearing also reduces the span term and the value for the top storey.
  evidence: published
  sources:
    - {source: ytong-baubuch, place: p. 339}
    - {source: handbook-digest, place: example 2.1}
    - {source: statiq-tests, place: reduction factors}
  notes:
    de: >-
      Dass die Änderung von Φ_1 mit 2019-12 kam, ist erinnert. Bei Zentrierung gilt 0,9·a/t statt der 1,0 des
      Baubuchs, und nicht im obersten Geschoss. Die Abminderung der Stützweite zweiachsig gespannter Decken ist nicht
      hinterlegt. Wird jede Nachweisstelle einzeln geführt, gilt unter einer durchlaufenden Decke an Kopf und Fuß
      0,9·a/t.
    en: >-
      That Φ_1 changed with 2019-12 is recalled. With centring we take 0.9·a/t in place of the Baubuch's 1.0, and not
      in the top storey. The reduced span of two-way slabs is not encoded. Where each section is verified by itself,
      0.9·a/t holds at head and foot under a slab that runs on.

- clause: 4.2.2.4
  title: {de: Knicklänge, en: Buckling length}
  summary:
    de: >-
      Ausreichend tief aufliegende Stahlbetondecken spannen dünne Wände ein. Aussteifende Wände verkürzen die Knicklänge
      weiter, wenn der freie Rand höchstens 15·t oder die andere Querwand höchstens 30·t entfernt ist.
    en: >-
      Concrete slabs with enough bearing clamp thin walls. Stiffening walls shorten the buckling length further
      if the free edge is within 15·t, or the other cross wall within 30·t.
  evidence: published
  sources:
    - {source: die-masonry, place: Knicklänge}
    - {source: lehrportal-lectures, place: "5.2.1, 5.2.2"}
    - {source: handbook-digest, place: table of α_3 and α_4}
  notes:
    de: >-
      Ob Querwände, Öffnungen und Schlitze einen Rand als gehalten gelten lassen, entscheidet die Angabe held_sides.
      Zwischen den Tabellenwerten von α_3 und α_4 gilt der kleinere.
    en: >-
      Whether cross walls, openings and chases leave an edge held is decided by the input held_sides.
      Between the tabulated values of α_3 and α_4 the smaller holds.

- clause: A
  title: {de: Gebäude mit höchstens drei Geschossen, en: Buildings of at most three storeys}
  summary:
    de: >-
      In niedrigen, gedrungenen Gebäuden ersetzt ein fester Traglastfaktor von 0,50, 0,40 oder 0,33 die
      Abminderungsfaktoren. Teilauflagerung ist erst ab 365 mm Wanddicke zulässig und mindert ihn bei langen Decken.
    en: >-
      In low, squat buildings a fixed factor of 0.50, 0.40 or 0.33 replaces the reduction factors.
      Partial bearing needs a thickness of 365 mm and reduces the factor under long slabs.
  evidence: published
  sources: [{source: lehrportal-lectures, place: "6.2.1, 6.2.2"}]
  notes:
    de: >-
      Die Werte von 2012-01 sind nicht sicher belegt; für beide Ausgaben gelten die strengeren von 2019-12.
      Kleine Querschnitte werden wie nach 4.2.2.2 abgemindert.
    en: >-
      The values of 2012-01 are not well attested; the stricter ones of 2019-12 serve both editions.
      Small sections are reduced as in 4.2.2.2.
