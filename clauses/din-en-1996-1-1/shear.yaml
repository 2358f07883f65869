- clause: "6.2"
  title: {de: Querkrafttragfähigkeit, en: Shear resistance}
  summary:
    de: >-
      Die überdrückte Fläche trägt die Querkraft, geteilt durch den Verteilungsfaktor c. Kragscheiben unter Wind
      dürfen mit größerer Länge rechnen. Bei vermindertem Überbindemaß ist Schubdruck nachzuweisen, bei hochkant
      stehenden Steinen ohne Stoßfugenmörtel das Kippen. Quer zur Wand wirkt nur die Reibung.
    en: >-
      The compressed area carries the shear, divided by the distribution factor c. A cantilever under wind may
      count a greater length. A reduced overlap calls for a check of crushing, and upright units without head-
      joint mortar for one of tipping. Across the wall only friction acts.
  evidence: published
  sources:
    - {source: lehrportal-lectures, place: "8.3.2, 8.3.3"}
    - {source: handbook-digest, place: "7.3"}
  notes:
    de: >-
      Die Quellen zeigen Bedingungen und Formelzeichen; die Gleichungen sind erinnert, und nur Reibung und Steinzug
      sind an einem Beispiel nachgerechnet. Bei Plattenschub bleibt es auch unter Wind bei der überdrückten Dicke,
      weil die Bedingung für den größeren Wert unsicher ist. Belegt ist auch, dass c beim Kragarm aus der lichten Höhe
      folgt und dass Schubdruck nur bei einem Überbindemaß unter 0,4·h_u nachzuweisen ist.
    en: >-
      The sources show conditions and symbols; the equations are recalled, and only friction and unit tension
      reproduce an example. Out of plane the compressed thickness is used even under wind, since the condition for the
      larger value is uncertain. It is also published that c of a cantilever follows from the clear height, and that
      crushing is checked only for an overlap below 0.4·h_u.

- clause: NA.K
  title: {de: In die Decken eingespannte Wandscheiben, en: Shear walls restrained by the slabs}
  summary:
    de: >-
      Statt als Kragarm darf eine Wandscheibe geschossweise betrachtet werden. Der Beiwert ψ folgt aus der
      Ausmitte am Kopf oder aus den Ausmitten an Kopf und Fuß; die Schubschlankheit ist ψ·h/l.
    en: >-
      In place of a cantilever, a shear wall may be taken storey by storey. The factor ψ follows from the
      eccentricity at the head, or from those at head and foot; the shear slenderness is ψ·h/l.
  evidence: published
  sources:
    - {source: lehrportal-iv, place: "4.2.2, eq. 4.13 to 4.18"}
    - {source: lehrportal-lectures, place: "8.3.2.3, 8.3.2.4"}
  notes:
    de: >-
      Ist die Ausmitte am Kopf größer als am Fuß, wird mit ihr nachgewiesen. Dass hier mit der überdrückten Länge ohne
      Zuschlag gerechnet wird, ist erinnert.
    en: >-
      Where the eccentricity at the head exceeds that at the foot, the wall is verified with it. That the compressed
      length counts here without an increase is recalled.

- clause: "7.2"
  title: {de: Gebrauchstauglichkeit, en: Serviceability}
  summary:
    de: >-
      Die planmäßige Ausmitte bleibt quer zur Wand in der charakteristischen und längs in der häufigen Kombination
      unter einem Drittel des Querschnitts. Wird die Haftscherfestigkeit angesetzt, ist die Randdehnung auf 0,1 ‰
      begrenzt.
    en: >-
      The eccentricity of the loads stays within a third of the section: across the wall in the characteristic
      combination, along it in the frequent one. Where the initial shear strength is used, the edge strain is
      limited to 0.1 ‰.
  evidence: recalled
  sources:
    - {source: handbook-digest, place: appendix C.2}
    - {source: dgfm-standards, place: "Gebrauchstauglichkeit"}
  notes:
    de: >-
      Die Grenze l/3 wird für alle Scheiben geprüft, nicht nur für kurze. Die Erleichterung für konstruktiv
      beherrschte Risse am Knoten ist nicht sicher belegt: Wer sie nutzt, bestätigt node_cracks_handled. Der
      Fachverband hält die Grenze l/3 und den Nachweis der Randdehnung bei Ausführung nach Teil 2 für entbehrlich;
      beide werden auf der sicheren Seite geprüft. Fehlen die Gebrauchslasten, halten wir die Bemessungsschnittgrößen
      an dieselben Grenzen.
    en: >-
      The limit l/3 is checked for all shear walls, not only short ones. The relief for cracks at the node that
      detailing copes with has no firm source: to use it, affirm node_cracks_handled. The trade association holds the
      limit l/3 and the check of the edge strain unnecessary if the work follows part 2; both are checked, on the safe
      side. Where the case has no service loads, we hold its design forces to the same limits.
