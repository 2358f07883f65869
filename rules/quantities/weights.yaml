g_finishes:
  of: wall
  symbol: Δg
  unit: kN/m²
  range: 0 kN/m² .. 20 kN/m²
  title: {de: Eigenlast des Fußbodenaufbaus, en: Weight of the floor finishes}
  aliases: [Ausbaulast]
  default: 1.5 kN/m²
  default_is: regular

density_class:
  of: wall
  symbol: ρ
  range: 0.3 .. 2.6
  title: {de: Steinrohdichte in kg/dm³, en: Density of the units in kg/dm³}
  aliases: [Rohdichteklasse, Rohdichte, RDK]

unit_weight:
  of: wall
  symbol: γ_w
  unit: kN/m³
  range: 3 kN/m³ .. 30 kN/m³
  title: {de: Wichte des Mauerwerks, en: Unit weight of the masonry}
  aliases: [Wichte]
  usually_given: true

unit_weight_guide:
  of: wall
  symbol: γ_w,R
  unit: kN/m³
  range: 3 kN/m³ .. 30 kN/m³
  title:
    de: Richtwert der Wichte bei Leicht- und Dünnbettmörtel
    en: Guide unit weight with lightweight or thin-layer mortar

plaster:
  of: wall
  title: {de: Putzart, en: Kind of plaster}
  choices:
    gypsum: {de: Gipsputz, en: gypsum plaster}
    lime: {de: "Kalk-, Kalkgips- und Gipssandputz", en: lime or sanded gypsum plaster}
    lime_cement: {de: Kalkzementputz, en: lime-cement plaster}
    lightweight: {de: Leichtputz, en: lightweight plaster}
    cement: {de: Zementputz, en: cement plaster}
  aliases: [Putz]

t_plaster:
  of: wall
  symbol: d_Putz
  unit: cm
  range: 0 cm .. 12 cm
  title: {de: "Putzdicke, beide Seiten zusammen", en: "Thickness of the plaster, both faces together"}

g_plaster_per_cm:
  of: wall
  symbol: g_Putz,1
  unit: kN/m²
  range: 0.02 kN/m² .. 0.3 kN/m²
  title: {de: Putzlast je cm Dicke, en: Weight of the plaster per cm}

g_plaster:
  of: wall
  symbol: g_Putz
  unit: kN/m²
  range: 0 kN/m² .. 3 kN/m²
  title: {de: "Eigenlast des Putzes, beide Seiten zusammen", en: "Weight of the plaster, both faces together"}
  usually_given: true

build_up:
  title: {de: Aufbau, en: Build-up}
  choices:
    steel_roof: {de: Stahldach mit Dämmung und Trapezblech, en: steel roof with insulation and sheeting}
    timber_roof: {de: "Holzdach mit Dämmung, Deckung und Ausbau", en: "timber roof with insulation, covering and lining"}
    gravel_roof: {de: Flachdachaufbau mit Bekiesung, en: flat roof build-up with gravel}
    flat_roof: {de: Flachdachaufbau ohne Bekiesung, en: flat roof build-up without gravel}
    solar_panels: {de: "Photovoltaikmodule, Sonnenkollektoren", en: solar panels}
    floating_screed: {de: schwimmender Estrich mit Belag, en: floating screed with covering}
    raised_floor: {de: Doppelboden mit Belag, en: raised floor with covering}
    suspended_ceiling: {de: abgehängte Decke, en: suspended ceiling}
    inner_plaster: {de: Innenputz je Seite, en: inner plaster per side}
    insulated_render: {de: Außenputz mit WDVS, en: render on external insulation}

g_guide:
  symbol: g_R
  unit: kN/m²
  range: 0 kN/m² .. 5 kN/m²
  title: {de: Richtwert der Eigenlast eines Aufbaus, en: Guide weight of a build-up}

use:
  of: wall
  same_as: [q_k]
  title: {de: Nutzung der Decke, en: Use of the floor}
  choices:
    A1: {de: "A1 (Spitzböden)", en: "A1 (lofts)"}
    A2: {de: "A2 (Wohnräume, Decke mit Querverteilung)", en: "A2 (dwellings, floor spreads loads sideways)"}
    A3: {de: "A3 (Wohnräume, Decke ohne Querverteilung)", en: "A3 (dwellings, floor does not spread loads)"}
    B1: {de: "B1 (Büros, Arztpraxen)", en: "B1 (offices, surgeries)"}
    B2: {de: "B2 (Flure in Hotels und Kliniken, Keller von Wohnhäusern)", en: "B2 (corridors of hotels and hospitals, cellars of dwellings)"}
    B3: {de: "B3 (B1 und B2 mit schwerem Gerät)", en: "B3 (B1 and B2 with heavy equipment)"}
    C1: {de: "C1 (Flächen mit Tischen)", en: "C1 (areas with tables)"}
    C2: {de: "C2 (feste Bestuhlung)", en: "C2 (fixed seating)"}
    C3: {de: "C3 (frei begehbare Flächen)", en: "C3 (open circulation areas)"}
    C4: {de: "C4 (Sport- und Spielflächen)", en: "C4 (sport and stages)"}
    C5: {de: "C5 (große Menschenansammlungen)", en: "C5 (large crowds)"}
    C6: {de: "C6 (regelmäßiges Gedränge)", en: "C6 (regular dense crowds)"}
    D1: {de: "D1 (Läden bis 50 m²)", en: "D1 (shops up to 50 m²)"}
    D2: {de: "D2 (Einzelhandel, Warenhäuser)", en: "D2 (retail, department stores)"}
    D3: {de: "D3 (D2 mit hohen Regalen)", en: "D3 (D2 with tall racks)"}
    E1.1: {de: "E1.1 (leichter Betrieb)", en: "E1.1 (light workshops)"}
    E1.2: {de: "E1.2 (Lager, Bibliotheken, Mindestwert)", en: "E1.2 (storage, libraries, least value)"}
    E2.1: {de: "E2.1 (mittlerer und schwerer Betrieb, Mindestwert)", en: "E2.1 (medium and heavy workshops, least value)"}
    T1: {de: "T1 (Treppen in Wohn- und Bürogebäuden)", en: "T1 (stairs in dwellings and offices)"}
    T2: {de: "T2 (übrige Treppen)", en: "T2 (other stairs)"}
    T3: {de: "T3 (Fluchttreppen von Tribünen)", en: "T3 (escape stairs of stands)"}
    Z: {de: "Z (Balkone, Dachterrassen, Laubengänge)", en: "Z (balconies, roof terraces, access galleries)"}
  aliases: [Nutzung]

q_use:
  of: wall
  symbol: q_N
  unit: kN/m²
  range: 0 kN/m² .. 50 kN/m²
  title: {de: Nutzlast nach Nutzung, en: Imposed load by use}
  safer: higher

Q_use:
  of: wall
  symbol: Q_N
  unit: kN
  range: 0 kN .. 100 kN
  title: {de: Allein wirkende Einzellast nach Nutzung, en: "Concentrated load by use, acting alone"}
  safer: higher

partition_weight:
  of: wall
  symbol: g_TW
  unit: kN/m
  range: 0 kN/m .. 30 kN/m
  title:
    de: Gewicht der leichten Trennwände, 0 ohne solche
    en: Weight of the light partitions, 0 without any

q_partitions:
  of: wall
  symbol: Δq
  unit: kN/m²
  range: 0 kN/m² .. 3 kN/m²
  title: {de: Trennwandzuschlag, en: Partition allowance}
  safer: higher

reduce_A3:
  type: boolean
  title: {de: Nutzlast A3 für die Weiterleitung abmindern, en: Reduce the imposed load A3 where it is passed on}
  role: option
  default: no
  default_is: safe

imposed_area:
  of: wall
  symbol: A_q
  unit: m²
  range: 0.5 m² .. 5000 m²
  title: {de: Einzugsfläche der Nutzlast, en: Tributary area of the imposed load}

loaded_storeys:
  of: wall
  symbol: n_q
  range: 1 .. 100
  title: {de: Geschosse gleicher Nutzung über dem Bauteil, en: Storeys of one use above the member}
  type: integer

alpha_A:
  of: wall
  symbol: α_A
  range: 0.5 .. 1
  title: {de: Abminderung der Nutzlast nach der Fläche, en: Reduction of the imposed load by area}
  safer: higher

alpha_n:
  of: wall
  symbol: α_n
  range: 0.7 .. 1
  title: {de: Abminderung der Nutzlast nach Geschossen, en: Reduction of the imposed load by storeys}
  safer: higher
