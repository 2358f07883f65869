# Units and mortars by the names on drawings and delivery notes. The same names hold under every norm.
unit:
  of: wall
  title: {de: Steinart, en: Kind of masonry unit}
  aliases: [Stein, Steinsorte, Mauerstein]
  choices:
    Mz: {de: Vollziegel Mz, en: solid clay brick Mz, aliases: [Vollziegel, Mauerziegel, VMz, KMz]}
    HLz:
      de: Hochlochziegel HLzA, HLzB oder Mauertafelziegel T1
      en: perforated clay unit HLzA, HLzB or panel unit T1
      aliases: [HLzA, HLzB, HLz A, HLz B, HLzT1, T1, Hochlochziegel]
    HLzE: {de: Hochlochziegel HLzE, en: perforated clay unit HLzE, aliases: [HLz E]}
    HLzW:
      de: Hochlochziegel HLzW oder Mauertafelziegel T4
      en: perforated clay unit HLzW or panel unit T4
      aliases: [HLz W, HLzT4, T4]
    HLzT2: {de: Mauertafelziegel T2 oder T3, en: clay panel unit T2 or T3, aliases: [HLzT3, T2, T3]}
    LLz: {de: Langlochziegel LLz, en: horizontally perforated clay unit LLz, aliases: [Langlochziegel]}
    PHLz: {de: Planhochlochziegel PHLz, en: ground perforated clay unit PHLz, aliases: [PHLzB, PHLzE, Planziegel]}
    KS: {de: KS-Vollstein oder KS-Blockstein, en: solid calcium silicate unit or block, aliases: [KS-R, KS-Vollstein]}
    KS_L: {de: KS-Lochstein KS L, en: perforated calcium silicate unit KS L, aliases: [KS L, KS-Lochstein]}
    KS_L_R:
      de: KS-Hohlblockstein KS L-R
      en: hollow calcium silicate block KS L-R
      aliases: [KS L-R, KS-Hohlblockstein]
    KS_P: {de: KS-Planstein KS P, en: solid calcium silicate precision unit KS P, aliases: [KS P, KS-R P]}
    KS_L_P:
      de: KS-Planstein mit Lochung KS L-P
      en: perforated calcium silicate precision unit KS L-P
      aliases: [KS L-P, KS L-R P]
    KS_XL:
      de: KS-Planelement KS XL
      en: calcium silicate element KS XL
      aliases: [KS XL, KS XL-PE, KS XL-RE]
    KS_XL_N:
      de: KS-Planelement mit Nut KS XL-N
      en: grooved calcium silicate element KS XL-N
      aliases: [KS XL-N]
    KS_XL_E:
      de: KS-Planelement mit Installationskanälen KS XL-E
      en: ducted calcium silicate element KS XL-E
      aliases: [KS XL-E]
    PP:
      de: Porenbeton-Planstein PP oder Planelement PPE
      en: autoclaved aerated concrete unit PP or element PPE
      aliases: [PPE, Porenbeton, AAC]
    Hbl: {de: Leichtbeton-Hohlblock Hbl, en: hollow lightweight concrete block Hbl}
    Vbl: {de: Leichtbeton-Vollstein V oder Vollblock Vbl, en: solid lightweight concrete unit V or Vbl, aliases: [V]}
    Vbl_S:
      de: Leichtbeton-Vollblock mit Schlitzen Vbl S oder Vbl SW
      en: slotted lightweight concrete block Vbl S or Vbl SW
      aliases: [Vbl S, Vbl SW]
    Hbn: {de: Beton-Hohlblock Hbn, en: hollow concrete block Hbn}
    Vbn: {de: Beton-Vollstein Vn oder Vollblock Vbn, en: solid concrete unit Vn or Vbn, aliases: [Vn, Vm, Vmb]}

unit_material:
  of: wall
  title: {de: Steinmaterial, en: Material of the units}
  choices:
    clay: {de: Ziegel, en: clay}
    calcium_silicate: {de: Kalksandstein, en: calcium silicate}
    aerated_concrete: {de: Porenbeton, en: autoclaved aerated concrete, aliases: [AAC]}
    lightweight_concrete: {de: Leichtbeton, en: lightweight concrete}
    concrete: {de: Beton, en: concrete, aliases: [Normalbeton]}

perforation:
  of: wall
  title: {de: Lochung der Steine, en: Perforation of the units}
  aliases: [Lochung]
  choices:
    solid: {de: Vollstein, en: solid unit}
    perforated: {de: Lochstein, en: perforated unit, aliases: [Hochlochstein]}
    hollow_block: {de: Hohlblockstein, en: hollow block, aliases: [Hohlblock]}

grip_holes:
  of: wall
  type: boolean
  title: {de: Vollsteine mit Grifflöchern oder Grifftaschen, en: Solid units have grip holes or pockets}
  aliases: [Grifflöcher]
  default: yes
  default_is: safe

mortar:
  of: wall
  title: {de: Mauermörtel, en: Mortar}
  aliases: [Mörtel, Mörtelgruppe]
  choices:
    NM_I: {de: NM I (M1), en: NM I (M1), aliases: [NM I, MG I, M1, M 1]}
    NM_II: {de: "NM II (M2,5)", en: NM II (M2.5), aliases: [NM II, MG II, M2.5, M 2.5, "M2,5", "M 2,5"]}
    NM_IIa: {de: NM IIa (M5), en: NM IIa (M5), aliases: [NM IIa, MG IIa, M5, M 5]}
    NM_III: {de: NM III (M10), en: NM III (M10), aliases: [NM III, MG III, M10, M 10]}
    NM_IIIa: {de: NM IIIa (M20), en: NM IIIa (M20), aliases: [NM IIIa, MG IIIa, M20, M 20]}
    DM: {de: Dünnbettmörtel, en: thin-layer mortar, aliases: [DBM]}
    LM21: {de: Leichtmörtel LM 21, en: lightweight mortar LM 21, aliases: [LM 21]}
    LM36: {de: Leichtmörtel LM 36, en: lightweight mortar LM 36, aliases: [LM 36]}

head_joints:
  of: wall
  title: {de: Stoßfugen, en: Head joints}
  choices:
    filled: {de: vermörtelt, en: filled}
    unfilled: {de: unvermörtelt, en: unfilled}
  default: unfilled
  default_is: safe

longitudinal_joint:
  of: wall
  type: boolean
  title: {de: Verbandsmauerwerk mit Längsfuge, en: Wall is more than one unit thick}
  aliases: [Verbandsmauerwerk]
  default: no
  default_is: regular

h_u:
  of: wall
  symbol: h_u
  unit: mm
  range: 40 mm .. 1000 mm
  title: {de: Steinhöhe, en: Height of a unit}

l_u:
  of: wall
  symbol: l_u
  unit: mm
  range: 100 mm .. 1500 mm
  title: {de: Steinlänge, en: Length of a unit}

f_k_table:
  of: wall
  symbol: f_k,Tab
  unit: N/mm²
  range: 0.3 N/mm² .. 30 N/mm²
  title: {de: Tabellenwert der Druckfestigkeit von Einsteinmauerwerk, en: Tabulated strength of a wall one unit thick}
  safer: lower

short_term_load:
  of: wall
  type: boolean
  title: {de: Nur kurzzeitige Beanspruchung, en: The load is of short duration only}
  default: no
  default_is: safe

zeta:
  of: wall
  symbol: ζ
  range: 0.5 .. 1
  title: {de: Dauerstandsfaktor, en: Factor for sustained load}
  safer: lower

f_st:
  of: wall
  symbol: f_st
  unit: N/mm²
  range: 2 N/mm² .. 75 N/mm²
  title: {de: Umgerechnete mittlere Steindruckfestigkeit, en: Converted mean compressive strength of the units}
  safer: lower

f_bt_cal:
  of: wall
  symbol: f_bt,cal
  unit: N/mm²
  range: 0.02 N/mm² .. 3 N/mm²
  title: {de: Rechnerische Steinzugfestigkeit, en: Calculated tensile strength of the units}
  usually_given: true
  safer: lower

K_E:
  of: wall
  symbol: K_E
  range: 400 .. 3000
  title: {de: Kennzahl des Elastizitätsmoduls, en: Ratio of modulus to strength}

phi_inf:
  of: wall
  symbol: φ_∞
  range: 0 .. 4
  title: {de: Endkriechzahl, en: Final creep coefficient}
  safer: higher

lambda_c:
  of: wall
  symbol: λ_c
  range: 5 .. 27
  title: {de: Grenzschlankheit für das Kriechen, en: Slenderness up to which creep is ignored}
  safer: lower

joint_allowed_for:
  of: wall
  type: boolean
  default: yes
  default_is: regular
  title: {de: Das angegebene f_k ist für die Längsfuge schon abgemindert, en: The stated f_k is already reduced for the longitudinal joint}
