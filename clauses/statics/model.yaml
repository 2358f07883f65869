- clause: Modell
  title: {de: Beschreibung der Bauteile, en: Description of the members}
  summary:
    de: >-
      Was ein Bauteil ist und was auf es wirkt, folgt aus den Angaben des Falls, gleich in welcher Schreibweise.
      Die Nachweise lesen nur dieses Modell.
    en: >-
      What a member is and what acts on it follows from the case, in whichever way it is written. The proofs
      read only this model.
  evidence: recalled
  notes:
    de: >-
      Eine Festlegung von Lotrecht, keine Norm.
    en: >-
      A convention of Lotrecht, not a norm.

- clause: Pflichten
  title: {de: Erforderliche Nachweise, en: Proofs that are owed}
  summary:
    de: >-
      Welche Nachweise ein Bauteil braucht, folgt aus seiner Art und seinen Lasten. Es ist erst nachgewiesen,
      wenn jeder davon erfüllt ist oder nach der Norm entfallen darf.
    en: >-
      The proofs that a member needs follow from its kind and its loads. It is verified only once each of them
      passes or is waived by the norm.
  evidence: recalled
  notes:
    de: >-
      Die Zusammenstellung ist die von Lotrecht.
    en: >-
      The list is that of Lotrecht.

- clause: Widersprüche
  title: {de: Widerspruchsfreie Angaben, en: Inputs that agree}
  summary:
    de: >-
      Zwei Angaben, die nach Geometrie oder Gleichgewicht nicht zugleich stimmen können, lassen keinen Nachweis
      zu.
    en: >-
      Two inputs that geometry or equilibrium cannot both allow permit no verification.
  evidence: recalled
  notes:
    de: >-
      Eine Vorsicht von Lotrecht. Die Grenze für Schlitze an gehaltenen Rändern stammt aus dem Lehrportal
      Mauerwerk, 5.2.2.
    en: >-
      A precaution of Lotrecht. The limit for chases at held edges is from the Lehrportal on masonry, 5.2.2.

- clause: Halterung
  title: {de: Halterung der Wand gegen Wind, en: Restraint of the wall against wind}
  summary:
    de: >-
      Die Nachweise setzen einen gehaltenen Wandkopf voraus. Unter einer Holzbalkendecke braucht es dafür einen
      Ringbalken oder eine nachgewiesene Scheibe.
    en: >-
      The proofs assume that the head of the wall is held. Under a timber floor that takes a ring beam or a
      verified diaphragm.
  evidence: published
  sources:
    - {source: ytong-baubuch, place: p. 337}
    - {source: lehrportal-lectures, place: 10.3.3}
  notes:
    de: >-
      Wo DIN 1053 den Wind außer Acht lässt, verlangt Lotrecht zusätzlich, dass ein angegebener Wind unter
      Gebrauchslast einen Bogen mit dem Stich 2/3 der Wanddicke findet.
    en: >-
      Where DIN 1053 leaves the wind out, Lotrecht also demands that a stated wind, at service level, finds an
      arch with a rise of two thirds of the thickness.
