category:
  of: action
  title: {de: Kategorie der Einwirkung, en: Category of the action}
  aliases: [Kategorie]
  choices:
    permanent: {de: ständige Last, en: permanent load, aliases: [ständig, Eigenlast]}
    wall_weight: {de: Eigenlast der Wand, en: weight of the wall, aliases: [Wandgewicht]}
    imposed: {de: Nutzlast, en: imposed load}
    A: {de: "A, Wohnräume", en: "A, dwellings"}
    B: {de: "B, Büros", en: "B, offices"}
    C: {de: "C, Versammlungsräume", en: "C, assembly areas"}
    D: {de: "D, Verkaufsräume", en: "D, shops"}
    E: {de: "E, Lagerräume", en: "E, storage"}
    F: {de: "F, Fahrzeuge bis 30 kN", en: "F, vehicles up to 30 kN"}
    G: {de: "G, Fahrzeuge bis 160 kN", en: "G, vehicles up to 160 kN"}
    H: {de: "H, Dächer", en: "H, roofs"}
    snow: {de: Schnee, en: snow}
    wind: {de: Wind, en: wind}
    temperature: {de: Temperatur, en: temperature}
    settlement: {de: Baugrundsetzung, en: settlement, aliases: [Setzung]}
    accidental: {de: außergewöhnlich, en: accidental}
    accidental_snow: {de: außergewöhnlicher Schnee, en: accidental snow}
    seismic: {de: Erdbeben, en: earthquake}

action_type:
  of: action
  title: {de: Art der Einwirkung, en: Type of the action}
  choices:
    permanent: {de: ständig, en: permanent}
    variable: {de: veränderlich, en: variable}
    accidental: {de: außergewöhnlich, en: accidental}
    seismic: {de: Erdbeben, en: seismic}

exclusive_group:
  of: action
  type: text
  title: {de: Gruppe einander ausschließender Einwirkungen, en: Group of actions that exclude each other}
  aliases: [Ausschlussgruppe]
  default: none
  default_is: safe

role:
  of: [action, combination]
  title: {de: Rolle in der Kombination, en: Role in the combination}
  choices:
    unfavourable: {de: ungünstig, en: unfavourable}
    favourable: {de: günstig, en: favourable}
    leading: {de: Leiteinwirkung, en: leading}
    accompanying: {de: Begleiteinwirkung, en: accompanying}
    absent: {de: nicht angesetzt, en: absent}

situation:
  of: wall
  holds_when: situation_holds
  title: {de: Bemessungssituation, en: Design situation}
  aliases: [Situation]
  choices:
    persistent: {de: ständig und vorübergehend, en: persistent and transient, aliases: [ständig, transient]}
    accidental: {de: außergewöhnlich, en: accidental}
    seismic: {de: Erdbeben, en: seismic}
    characteristic: {de: charakteristisch, en: characteristic, aliases: [selten]}
    frequent: {de: häufig, en: frequent}
    quasi_permanent: {de: quasi-ständig, en: quasi-permanent}
  default: persistent
  default_is: regular

effect:
  title: {de: Auswirkung, en: Effect of the action}
  choices:
    unfavourable: {de: ungünstig, en: unfavourable}
    favourable: {de: günstig, en: favourable}

gamma_G:
  symbol: γ_G
  range: 0.9 .. 1.5
  title: {de: Teilsicherheitsbeiwert ständiger Einwirkungen, en: Partial factor for permanent actions}

gamma_Q:
  symbol: γ_Q
  range: 0 .. 2
  title: {de: Teilsicherheitsbeiwert veränderlicher Einwirkungen, en: Partial factor for variable actions}
  safer: higher

psi_category:
  of: action
  title: {de: Zeile der Kombinationsbeiwerte, en: Row of the combination factors}
  choices:
    living: {de: Wohn- und Büroräume, en: dwellings and offices}
    assembly: {de: Versammlungs- und Verkaufsräume, en: assembly areas and shops}
    storage: {de: Lagerräume, en: storage}
    light_vehicles: {de: Fahrzeuge bis 30 kN, en: vehicles up to 30 kN}
    heavy_vehicles: {de: Fahrzeuge bis 160 kN, en: vehicles up to 160 kN}
    roof: {de: Dächer, en: roofs}
    snow: {de: Schnee, en: snow}
    wind: {de: Wind, en: wind}
    temperature: {de: Temperatur, en: temperature}
    settlement: {de: Baugrundsetzung, en: settlement}

psi_0:
  of: action
  symbol: ψ_0
  range: 0 .. 1
  title: {de: Kombinationsbeiwert, en: Combination factor}
  safer: higher

psi_1:
  of: action
  symbol: ψ_1
  range: 0 .. 1
  title: {de: Beiwert für den häufigen Wert, en: Factor for the frequent value}
  safer: higher

psi_2:
  of: action
  symbol: ψ_2
  range: 0 .. 1
  title: {de: Beiwert für den quasi-ständigen Wert, en: Factor for the quasi-permanent value}
  safer: higher

action_factor:
  of: [action, combination]
  symbol: γψ
  range: 0 .. 2
  title: {de: Faktor der Einwirkung in der Kombination, en: Factor of the action in the combination}

representative_factor:
  of: [action, combination]
  symbol: ψ
  range: 0 .. 1
  title: {de: Faktor für den repräsentativen Wert, en: Factor for the representative value}

horizontal_factor:
  of: [action, combination]
  symbol: γψ_H
  range: 0 .. 2
  title: {de: Faktor für Lasten in Wandebene, en: Factor for loads in the plane of the wall}

without_psi_0:
  type: boolean
  role: option
  title: {de: Begleiteinwirkungen ohne ψ_0 ansetzen, en: Take accompanying actions without ψ_0}
  default: no
  default_is: regular

full_horizontal_wind:
  type: boolean
  role: option
  title:
    de: Wind in Wandebene auch als Begleiteinwirkung voll ansetzen
    en: Take wind in the plane of the wall in full even where it accompanies
  default: no
  default_is: regular
