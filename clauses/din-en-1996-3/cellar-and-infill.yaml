- clause: 4.5
  title: {de: Kellerwände unter Erddruck, en: Cellar walls under earth pressure}
  summary:
    de: >-
      Der Nachweis auf Erddruck darf entfallen, wenn die Auflast in halber Anschütthöhe zwischen zwei Grenzen liegt.
      Nahe Querwände senken die untere Grenze. Vorausgesetzt ist aktiver Erddruck.
    en: >-
      No check for earth pressure is needed if the vertical load at half the fill height lies between two bounds.
      Close cross walls reduce the lower bound. Active earth pressure is assumed.
  evidence: published
  sources:
    - {source: ytong-baubuch, place: "pp. 340, 347"}
    - {source: lehrportal-lectures, place: "9.3"}
    - {source: ks-maurerfibel, place: 11.2.2}
  notes:
    de: >-
      Die in 2012-01 gedruckte Mindestdicke von 200 mm ist ein bekannter Fehler; es gelten 240 mm. Dass eine
      Wandscheibe die obere Grenze auf ihrer überdrückten Länge einhalten muss, ist unsere Vorsicht.
    en: >-
      The least thickness of 200 mm printed in 2012-01 is a known error; 240 mm holds. That a shear wall must keep the
      upper bound on its compressed length is our precaution.

- clause: NA.C
  title: {de: Nichttragende Außenwände ohne Nachweis, en: Non-loadbearing exterior walls without calculation}
  summary:
    de: >-
      Vierseitig gehaltene Ausfachungen bis 20 m über Gelände brauchen keinen Windnachweis, wenn ihre Fläche den Wert
      der Tabelle NA.C.1 nicht überschreitet. Dünne Wände aus Steinen ab Klasse 12 dürfen ein Drittel größer sein.
    en: >-
      Panels held on four edges up to 20 m above ground need no check for wind if their area is within Tabelle NA.C.1.
      Thin walls of units from class 12 may be one third larger.
  evidence: published
  sources: [{source: xella-baubuch, place: "pp. 57, 58"}]
  notes:
    de: >-
      Drei sichere Lesarten: Interpoliert wird über Höhe/Länge; in Windzone 4 gilt die ganze Tabelle nur im Binnenland;
      das Überbindemaß muss 0,4·h_u erreichen.
    en: >-
      Three safe readings: we interpolate on height/length; in wind zone 4 the whole table holds inland only;
      the overlap must reach 0.4·h_u.
