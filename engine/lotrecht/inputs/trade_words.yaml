# The words by which engineers head a schedule or a table, and the quantities that they mean.
# A quantity's own names are its `title`, `symbol` and `aliases` in rules/quantities/.
# Words stand here in lower case, with ae, oe, ue and ss. Headings have no spaces or stops.

# Headings of the column that names the wall. The better the word, the earlier it stands.
wall_ids: [id, pos, posnr, wandpos, wandposition, wand, wall, wandnr, wallid, wandid, wandname,
           wandbezeichnung, bauteil, position]
other_ids: [bezeichnung, name, nr, lfdnr, "no"]
# Headings of columns that say where a wall stands.
places: [geschoss, etage, ebene, stockwerk, achse, achsen, raum, haus, gebaeude, bauabschnitt,
         storey, floor, level, axis, room]
types: [type, typ, wandtyp]
units: [einheit, einheiten, unit, units]
# These mostly count equal walls, so no quantity is suggested for them.
counts: [anzahl, anz, stueck, stueckzahl, stk, menge, count]

# What a heading may mean beyond the quantities' own names. The unit picks one, or the user is asked.
headings:
  hoehe: [h]
  spannweite: [l_f]
  deckenspannweite: [l_f]
  deckenstaerke: [t_slab]
  staerke: [t]
  wandstaerke: [t]
  breite: [t, l]
  wandbreite: [t, l]
  druckfestigkeit: [f_k, f_st]
  g: [n_Gk, N_Gk, g_k]
  gk: [n_Gk, N_Gk, g_k]
  staendig: [n_Gk, N_Gk, g_k]
  staendigelast: [n_Gk, N_Gk, g_k]
  staendigelasten: [n_Gk, N_Gk, g_k]
  permanent: [n_Gk, N_Gk, g_k]
  q: [n_Qk, N_Qk, q_k]
  qk: [n_Qk, N_Qk, q_k]
  veraenderlich: [n_Qk, N_Qk, q_k]
  veraenderlichelast: [n_Qk, N_Qk, q_k]
  veraenderlichelasten: [n_Qk, N_Qk, q_k]
  variable: [n_Qk, N_Qk, q_k]
  nutzlast: [n_Qk, N_Qk, q_k]
  verkehrslast: [n_Qk, N_Qk, q_k]
  last: [n_Gk, n_Ed, N_Gk, N_Ed]
  auflast: [n_Gk, n_Ed, N_Gk, N_Ed]
  wandlast: [n_Gk, n_Ed, N_Gk, N_Ed]
# These are only suggested, never read: such a column may also hold the strength class and the mortar.
loose_headings: {mauerwerk: unit, mauerwerksart: unit, masonry: unit}

# A group is a heading over other headings. These words of a group change nothing beneath it.
neutral_groups: [last, lasten, wandlast, wandlasten, linienlasten, belastung, belastungen,
                 einwirkung, einwirkungen, load, loads, actions, schnittgroessen, forces,
                 geometrie, geometry, masse, wandmasse, abmessung, abmessungen, dimensions,
                 wandabmessungen, wandgeometrie, querschnitt, system, lagerung, material,
                 baustoff, baustoffe, mauerwerk, masonry, festigkeit, kennwerte, werte,
                 wand, wall, eingabe, eingaben, eingabewerte, input, allgemein,
                 am, an, in, der, und, at, the, of, and]
# Only results and design values may stand beneath these.
design_groups: [ergebnis, ergebnisse, nachweis, nachweise, result, results, widerstand,
                tragfaehigkeit, resistance, check, checks, ausnutzung, knicken,
                bemessung, bemessungswert, bemessungswerte, bemessungslasten, design]
# No design value may stand beneath these.
characteristic_groups: [charakteristisch, charakteristische, char, characteristic]
# Groups that name a part of the building. Only its `quantities` may stand beneath one, and the
# wall's own quantities that it `renames`: `t` beneath `Decke` is the thickness of the slab.
parts:
  - groups: [decke, decken, stahlbetondecke, geschossdecke, deckenlast, deckenlasten, slab]
    quantities: [t_slab, E_slab, slab, a, l_f, l_f2, l_f_cross, l_f2_cross, g_k, q_k, g_finishes,
                 end_support, centring, use, imposed_category, slab_fixed]
    renames: {t: t_slab, E: E_slab}
  - groups: [stein, steine, mauerstein, mauersteine]
    quantities: [h_u, l_u, unit, strength_class, density_class, mortar]
    renames: {h: h_u, l: l_u}
# These loads act at the foot anyway, so the group `Wandfuß` does not change them.
loads_at_the_foot: [n_Gk, n_Qk, N_Gk, N_Qk]

# A design force is usually an input, but beside the loads that it follows from it is a result.
follows_from:
  n_Ed: [n_Gk, n_Qk]
  N_Ed: [N_Gk, N_Qk]
# How a cell may spell a value, as a regular expression whose group is the value: `3-seitig` is 3.
value_patterns:
  held_sides: '([1-4]) ?-? ?(?:seitig(?: gehalten)?|sided)'

# A name such as `Wände 24 cm` says nothing new if the table also has this quantity.
thickness: t
# Nor does `Außenwände` if it has this one. Its name may also head the ids.
wall_position: position
# A load of a printout that cannot be read is drafted as an action with this input left blank.
action_category: category

# Regular expressions for phrases that change no value, wherever they stand.
harmless_phrases:
  # Pages and sources
  - '(?:seite|blatt|page|sheet) \d+(?: ?(?:von|of|/) ?\d+)?'
  - "(?:aus|laut|lt\\.|siehe|s\\.|vgl\\.|gemaess|nach|see|from) (?:pos\\.?|position|plan|anlage\
    |statik|drawing)(?: [a-z]{0,3}[-.]?\\d[\\w.-]*)?"
  - '(?:nach )?(?:din(?: en)?|en|ec|eurocode) ?\d[\d:/-]*(?:/?na[\d:-]*)?'
  # Storeys and parts of the building
  - '(?:decke )?ueber (?=\S)'
  - '(?:\d{1,2}\.? ?)?(?:[eokud]g|(?:erd|ober|keller|unter|dach|staffel|regel)?geschoss|etage)'
  - '(?:ground|first|second|third|top|upper|\d{1,2}(?:st|nd|rd|th)) (?:floor|storey)|basement'
  - "(?:haus|gebaeude|bauteil|bauabschnitt|abschnitt|ba|block|achsen?|ebene|etage|geschoss\
    |index|house|building|axis|level|floor|storey) (?:\\d{1,3}[a-z]?|[a-z]|[ivx]{2,4})(?: ?\
    (?:[-–/]|bis|to) ?(?:\\d{1,3}[a-z]?|[a-z]|[ivx]{2,4}))?"
  - "(?:anbau|altbau|neubau|garage|tiefgarage|treppenhaus|keller|bauteil|haus|fluegel)(?: \
    (?:nord|sued|ost|west))?"
  # What every schedule is, and what its loads are taken to be
  - "wandliste|wanduebersicht|uebersicht|(?:tragende |mauerwerks)?waende|mauerwerk|statik|\
    (?:wall )?schedule|walls|fortsetzung|continued|stand|datum|unterschrift"
  - '(?:wand)?lasten|lastzusammenstellung|loads|laengen|masse|abmessungen|geometrie|material'
  - '(?:inkl\.?|einschl\.?|mit) (?:wand)?(?:eigen)?(?:gewicht|last)|abgemindert|gerundet'
  - 'alle|all|und|and|im|der|des'
# Regular expressions for the captions of pages, dates, revisions and amounts of money.
paperwork:
  - '\w*(?:seiten?(?:zahl|anzahl)?|nummer|nr|datum|kosten|preis|betrag|honorar(?:zone)?)'
  - 's\.|pages?|blatt|blaetter|sheets?|kapitel|abschnitt|chapter|anlagen?|plan|plaene|no|number'
  - 'pos|position|id|index|rev|revision|version|fassung|ausfertigung(?:en)?|exemplare?'
  - 'projekt|project|auftrag|aktenzeichen|az|flur|flurstueck|plz|postleitzahl|postcode|zip'
  - 'tel|telefon|telefax|fax|mobil|durchwahl|phone|telephone|stand|date|jahr|baujahr|year|monat'
  - '(?:voll)?geschosse|geschosszahl|storeys|gebaeudeklasse|wohneinheiten|wohnungen'
  - 'leistungsphase|lph|menge|stunden|ep|gp|netto|brutto|mwst|eur|euro|price|costs?|amount|hours'

# A number in an id that may be the wall's thickness. `W24` and `1.15` are only positions.
thickness_in_id: |
  (?x) (?<!\d) (?: \d\d,\d | 0,\d\d\d?
    | (?<!\d[.,]) (?: (?:11|17|36|42)[._]5 | (?:0\.)?(?:115|175|240|365|425|490)
      | (?<!\b[WP]) (?<!\b[WP][-_.\ ]) (?<!Pos\.\ ) (?:0\.)? (?:15|20|24|30|49) (?:\.?0)? )
  ) (?![.,]?\d)
# An id whose only number is its position, perhaps after its storey: `1.OG-W2.1a Flur`. Any other is named.
plain_id: |
  (?x) [^0-9⁰¹²³⁴-⁹¼-¾]* | (?: (?:[0-9]\.?\ ?)? [EOUKD]G [0-9]? [-_./\ ]* )? [^\W0-9]* [-_.\ ]* [0-9]+ (?:[-_./][0-9]+)* [^0-9⁰¹²³⁴-⁹¼-¾]*
# Beside a column such as `Decke`, these headings may be taken for a measure of that part.
bare_measures: [dicke, d, laenge, thickness, length]
# These are offered for a heading that names a quantity of the site or the building.
usual_inputs: [t, l, h, a, t_slab, l_f, n_Gk, n_Qk, N_Gk, N_Qk, g_k, q_k, w_k, f_k]
