- clause: Tabelle NA.A.1.2(B)
  title: {de: Teilsicherheitsbeiwerte der Einwirkungen, en: Partial factors for actions}
  summary:
    de: >-
      Ständige Einwirkungen erhalten 1,35, wenn sie ungünstig wirken, sonst 1,00; veränderliche 1,50 oder 0.
    en: Permanent actions take 1.35 where unfavourable and 1.00 otherwise; variable actions take 1.50 or 0.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: 3.1.5}

- clause: Tabelle NA.A.1.1
  title: {de: Kombinationsbeiwerte, en: Combination factors}
  summary:
    de: >-
      ψ_0, ψ_1 und ψ_2 hängen von der Art der veränderlichen Einwirkung ab, bei Schnee auch von der
      Geländehöhe.
    en: ψ_0, ψ_1 and ψ_2 depend on the kind of variable action, and for snow on the altitude.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: Tabelle 3-2}
  notes:
    de: >-
      Genau 1000 m zählt zur unteren Zeile, wie in Tabelle 3-2 der Quelle; die Fußnote ihrer Tabelle 3-1 zählt
      es zur oberen.
    en: >-
      Exactly 1000 m belongs to the lower row, as in Tabelle 3-2 of the source; the footnote of its Tabelle
      3-1 puts it in the upper one.

- clause: 4.1.1
  title: {de: Einteilung der Einwirkungen, en: Classification of actions}
  summary:
    de: >-
      Einwirkungen sind ständig, veränderlich oder außergewöhnlich. Erdbeben hat eine eigene
      Bemessungssituation.
    en: Actions are permanent, variable or accidental. Earthquake has a design situation of its own.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: 3.2.1}

- clause: 6.3.2
  title: {de: Bemessungswerte der Schnittgrößen, en: Design values of the effects}
  summary:
    de: >-
      Die charakteristischen Schnittgrößen der Einwirkungen werden mit den Faktoren der Kombination linear
      überlagert.
    en: >-
      The characteristic effects of the actions are superposed linearly with the factors of the combination.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: 3.1.3}

- clause: 6.4.3.2
  title: {de: Ständige und vorübergehende Bemessungssituation, en: Persistent and transient design situation}
  summary:
    de: >-
      Jede veränderliche Einwirkung ist einmal Leiteinwirkung; die übrigen begleiten mit ψ_0 oder entfallen.
      Ständige Einwirkungen wirken günstig oder ungünstig. Auf ψ_0 darf verzichtet werden. Bei Wandscheiben
      gehört die kleinste Normalkraft mit dem größten Moment dazu.
    en: >-
      Each variable action leads in turn; the others accompany with ψ_0 or are absent. Permanent actions are
      favourable or unfavourable. ψ_0 may be left out. For shear walls this includes the least axial force
      with the greatest moment.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: "Gl. (3.1), (3.2), (3.9), Tabelle 3-1"}
  notes:
    de: >-
      LK W1 bis W6 der Quelle entstehen aus Gl. (3.1). In LK W6 lesen wir 0,7·Q_k,N statt 0,7·Q_k,W. LK W2 und W4
      setzen den begleitenden Wind horizontal voll an; das ist die Option full_horizontal_wind. Schnee und Wind werden
      stets auch gemeinsam angesetzt. Einwirkungen einer Kategorie und alle Nutzlasten gelten zusammen als eine
      Einwirkung (DIN EN 1991-1-1, 3.3.1, erinnert).
    en: >-
      LK W1 to W6 of the source follow from eq. (3.1). In LK W6 we read 0.7·Q_k,N for 0.7·Q_k,W. LK W2 and W4 take
      accompanying wind in full horizontally; that is the option full_horizontal_wind. Snow and wind are always taken
      together as well. Actions of one category, and all imposed loads, count together as one action (DIN EN 1991-1-1,
      3.3.1, recalled).

- clause: 6.4.3.3
  title: {de: Außergewöhnliche Bemessungssituation, en: Accidental design situation}
  summary:
    de: >-
      Eine außergewöhnliche Einwirkung wirkt mit den ständigen Lasten, einer veränderlichen mit ψ_1 und den
      übrigen mit ψ_2.
    en: >-
      One accidental action acts with the permanent loads, one variable action at ψ_1 and the others at ψ_2.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: "Gl. (3.3), Tabelle 3-1, LK W7"}

- clause: 6.4.3.4
  title: {de: Bemessungssituation Erdbeben, en: Seismic design situation}
  summary:
    de: Die Erdbebeneinwirkung wirkt mit den ständigen Lasten und den veränderlichen mit ψ_2.
    en: The seismic action acts with the permanent loads and the variable actions at ψ_2.
  evidence: published
  sources:
    - {source: ks-earthquake, place: "3.4.4, Gl. (3-10)"}

- clause: 6.5.3
  title: {de: Kombinationen der Gebrauchstauglichkeit, en: Combinations for serviceability}
  summary:
    de: >-
      Charakteristisch: Leiteinwirkung voll, die übrigen mit ψ_0. Häufig: ψ_1 und ψ_2. Quasi-ständig: alle mit
      ψ_2.
    en: >-
      Characteristic: the leading action in full, the others at ψ_0. Frequent: ψ_1 and ψ_2. Quasi-permanent:
      all at ψ_2.
  evidence: published
  sources:
    - {source: lehrportal-iii, place: Gl. (3.4) bis (3.6)}
  notes:
    de: Gl. (3.6) der Quelle summiert über i > 1; wir summieren über alle veränderlichen Einwirkungen.
    en: Eq. (3.6) of the source sums over i > 1; we sum over all variable actions.
