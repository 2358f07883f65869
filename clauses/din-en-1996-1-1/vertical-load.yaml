- clause: 5.5.1.1
  title: {de: Ungewollte Ausmitte, en: Initial eccentricity}
  summary:
    de: >-
      Imperfektionen gehen in Wandmitte mit h_ef/450 ein.
    en: >-
      Imperfections enter at mid-height as h_ef/450.
  evidence: published
  sources:
    - {source: handbook-digest, place: appendix C.1}
  notes:
    de: >-
      Dass sie an Kopf und Fuß entfällt, ist erinnert; das Lehrportal (7.3) führt dort keinen solchen Anteil.
    en: >-
      That it is zero at head and foot is recalled; the Lehrportal (7.3) lists no such term there.

- clause: 5.5.1.2
  title: {de: Knicklänge, en: Buckling length}
  summary:
    de: >-
      Stahlbetondecken mit genügender Auflagertiefe mindern die Knicklänge auf das 0,75-Fache bis zur Kopfausmitte
      t/6; ab t/3 entfällt die Minderung. Seitlich gehaltene Ränder mindern sie weiter. Frei stehende Wände
      knicken mit bis zur doppelten Höhe.
    en: >-
      Concrete slabs that bear deep enough cut the buckling length to 0.75 of the height up to a head eccentricity
      of t/6; from t/3 there is no cut. Held vertical edges cut it further. A free-standing wall buckles over up
      to twice its height.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "5.2"}
    - {source: handbook-digest, place: buckling length}
  notes:
    de: >-
      Die Kopfausmitte zählt ab der Wandachse, also samt dem Versatz aus teilweiser Auflagerung. Frei stehende
      Wände werden mit den Schnittgrößen am Fuß auf Knicken nachgewiesen.
    en: >-
      The head eccentricity counts from the axis of the wall, so it includes the offset of a partial bearing. A
      free-standing wall is checked for buckling with the forces at its foot.

- clause: 5.5.1.4
  title: {de: Größte Schlankheit, en: Greatest slenderness}
  summary:
    de: >-
      Die Schlankheit h_ef/t beträgt höchstens 27.
    en: >-
      The slenderness h_ef/t is at most 27.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "5.2.1"}

- clause: 6.1.2.1
  title: {de: Vertikale Tragfähigkeit, en: Vertical resistance}
  summary:
    de: >-
      An Kopf, Mitte und Fuß gilt n_Ed ≤ Φ·t·f_d. Querschnitte unter 0,1 m² werden abgemindert. Bei Außenwänden
      unter 24 cm Dicke zählen die Windmomente mit.
    en: >-
      At head, mid-height and foot, n_Ed ≤ Φ·t·f_d. Sections under 0.1 m² are reduced. For exterior walls thinner
      than 24 cm the wind moments count.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "7.1"}
  notes:
    de: >-
      Ob der Nationale Anhang den Faktor 0,7 + 3·A beibehält, ist nicht belegt. Er wird auf der sicheren Seite
      angesetzt.
    en: >-
      No source shows that the national annex keeps the factor 0.7 + 3·A. It is applied, on the safe side.

- clause: 6.1.2.2
  title: {de: Abminderung für Ausmitte und Schlankheit, en: Reduction for eccentricity and slenderness}
  summary:
    de: >-
      An Kopf und Fuß ist Φ = 1 − 2e/t mit e ≥ 0,05·t. In Wandmitte kommen die ungewollte Ausmitte und oberhalb
      der Grenzschlankheit das Kriechen hinzu. In Längsrichtung ist Φ = 1 − 2e/l; bei Biegung um beide Achsen
      werden die Faktoren multipliziert.
    en: >-
      At head and foot Φ = 1 − 2e/t with e ≥ 0.05·t. At mid-height the initial eccentricity is added, and creep
      above the limit slenderness. Along the wall Φ = 1 − 2e/l; for bending about both axes the factors are
      multiplied.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "7.3, 7.6"}
    - {source: handbook-digest, place: "7.3"}
    - {source: frilo-partial-bearing, place: answer}
  notes:
    de: >-
      Das Moment m_Ed enthält die Querlasten. Bei Doppelbiegung gelten Normalkraft und Längsausmitte des Wandfußes
      an allen Stellen; die Erlaubnis, kleine Längsausmitten zu vernachlässigen, ist nicht belegt und wird nicht
      genutzt.
    en: >-
      The moment m_Ed includes lateral loads. For biaxial bending the normal force and in-plane eccentricity of
      the foot hold at all sections; the permission to ignore small in-plane eccentricities has no source and is
      not used.

- clause: NA.C
  title: {de: Knotenmomente, en: Node moments}
  summary:
    de: >-
      Die Differenz der Volleinspannmomente der Decken verteilt sich nach den Steifigkeiten auf Wände und Decken
      und wird um höchstens die Hälfte abgemindert. Zweiachsig gespannte Decken zählen bis zum Seitenverhältnis
      1:2 mit 2/3 der kürzeren Stützweite. In Wohn- und Bürogebäuden wechselt nur die halbe Nutzlast von Feld zu
      Feld.
    en: >-
      The difference of the fixed-end moments of the slabs is shared among walls and slabs by stiffness, and
      reduced by at most half. Two-way slabs count with 2/3 of the shorter span up to a side ratio of 1:2. In
      dwellings and offices only half the imposed load moves from span to span.
  evidence: recalled
  sources:
    - {source: lehrportal-iv, place: "4.2.1"}
    - {source: frilo-partial-bearing, place: answer}
    - {source: eurocode-us-eccentricity, place: "frame of four members"}
    - {source: frilo-stress-block, place: "Kopf und Fuß"}
  notes:
    de: >-
      Belegt sind die 2/3-Regel, die Teilung der Nutzlast und die Auflagertiefe als Wanddicke; für die Rahmenformel
      liegt kein Zahlenbeispiel vor. Die Decke unter der Wand hat die Abmessungen der Decke darüber, und Wände gelten
      am fernen Ende als eingespannt. Die Rücksetzregel für Ausmitten über t/3 ist nicht sicher belegt: Nur wenn der
      Fall node_cracks_handled bestätigt, wird ein berechnetes Knotenmoment auf die Ausmitte von einem Drittel der
      Auflagertiefe gekappt. Das Moment in Wandmitte folgt daraus nach dem Gleichgewicht. Den Rahmen aus vier Stäben
      mit n = 3 oder 4 beschreibt eine Quelle für einen frühen Stand des europäischen Anhangs; sie rechnet mit lichten
      Weiten, wir mit Stützweiten. Die Abminderung η ist erinnert. Programme setzen die Last nach der Rücksetzregel
      auf den kleinsten tragfähigen Streifen: Am Knoten gibt das dasselbe Ergebnis, aber ein anderes Moment.
    en: >-
      The 2/3 rule, the split of imposed load and the bearing depth as thickness are published; no worked example of
      the frame formula was found. The slab below the wall has the sizes of the slab above, and walls count as fixed
      at their far ends. The stress-block rule for eccentricities over t/3 has no firm source: only if the case
      affirms node_cracks_handled is a computed node moment cut to an eccentricity of a third of the bearing depth.
      The moment at mid-height then follows from equilibrium. One source describes the frame of four members with n =
      3 or 4, for an early state of the European annex; it takes clear spans, and we take structural ones. The
      reduction η is recalled. Programs apply the stress block by setting the load on the smallest strip that carries
      it: at the node that gives the same verdict, but another moment.

- clause: NA.G
  title: {de: Abminderungsfaktor in Wandmitte, en: Reduction factor at mid-height}
  summary:
    de: >-
      Φ_m fällt linear mit Ausmitte und Schlankheit und übersteigt den Wert ohne Knicken nicht.
    en: >-
      Φ_m falls linearly with eccentricity and slenderness, and does not exceed the value without buckling.
  evidence: recalled
  sources:
    - {source: handbook-digest, place: appendix C.1}

- clause: 6.1.3
  title: {de: Teilflächenlasten, en: Concentrated loads}
  summary:
    de: >-
      Unter einer Einzellast darf die Festigkeit um bis zu 50 % erhöht werden, je nach Lochung, Randabstand und
      Lastfläche, nicht aber bei vermindertem Überbindemaß. Die Last breitet sich unter 60° aus; mit ihr ist auch
      die Wandmitte nachzuweisen.
    en: >-
      Under a concentrated load the strength may be raised by up to 50 %, by perforation, distance from the end
      and loaded area, but not with a reduced overlap. The load spreads at 60°, and mid-height must be verified
      with it too.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "7.7"}
    - {source: lehrportal-iv, place: "4.2.3"}
    - {source: statiq-tests, place: concentrated loads}
  notes:
    de: >-
      Der Geltungsbereich der Randregel ist nicht sicher belegt: Für Lochsteine und randnahe Lasten gilt der kleinere
      der beiden Faktoren. Unsere Vorsicht: Überschneiden sich Ausbreitungen, addieren sich die Lasten nach ihrer
      Überdeckung und teilen sich die wirksame Fläche. Auch der Wandfuß und die Wandscheibe erhalten die verteilten
      Lasten.
    en: >-
      The scope of the edge rule has no firm source: for perforated units and loads near an end the smaller of the two
      factors holds. Our precaution: where spreads overlap, the loads add up by their overlap and share the effective
      area. The foot and the shear wall take the spread loads too.
