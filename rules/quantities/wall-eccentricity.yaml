# Eccentricities and the reduction factors that follow from them.
e_load:
  of: [wall, section]
  symbol: e
  unit: cm
  range: 0 cm .. 500 cm
  title: {de: Planmäßige Ausmitte quer zur Wand, en: Eccentricity of the loads across the wall}
  safer: higher
  load: true

e_bearing:
  of: wall
  symbol: e_sup
  unit: cm
  range: 0 cm .. 75 cm
  title: {de: Ausmitte aus teilweiser Deckenauflagerung, en: Eccentricity from partial bearing of the slab}
  safer: higher
  load: true

e_i:
  of: [wall, section]
  symbol: e_i
  unit: cm
  range: 0 cm .. 500 cm
  title: {de: Ausmitte an Wandkopf oder Wandfuß, en: Eccentricity at head or foot}
  safer: higher
  load: true

e_init:
  of: wall
  symbol: e_init
  unit: cm
  range: 0 cm .. 20 cm
  title: {de: Ungewollte Ausmitte, en: Initial eccentricity}
  aliases: [e_a]
  safer: higher
  load: true

e_m:
  of: wall
  symbol: e_m
  unit: cm
  range: 0 cm .. 500 cm
  title: {de: Ausmitte in Wandmitte ohne Kriechen, en: Eccentricity at mid-height without creep}
  aliases: [e_m0]
  safer: higher
  load: true

e_k:
  of: wall
  symbol: e_k
  unit: cm
  range: 0 cm .. 50 cm
  title: {de: Ausmitte aus Kriechen, en: Eccentricity from creep}
  safer: higher
  load: true

e_mk:
  of: wall
  symbol: e_mk
  unit: cm
  range: 0 cm .. 500 cm
  title: {de: Ausmitte in Wandmitte mit Kriechen, en: Eccentricity at mid-height with creep}
  safer: higher
  load: true

phi_i:
  of: [wall, section]
  symbol: Φ_i
  range: 0.001 .. 1
  title: {de: Abminderungsfaktor an Wandkopf oder Wandfuß, en: Reduction factor at head or foot}
  aliases: [Phi_s, Φ_s]
  safer: lower

phi_m:
  of: wall
  symbol: Φ_m
  range: 0.001 .. 1
  title: {de: Abminderungsfaktor in Wandmitte, en: Reduction factor at mid-height}
  safer: lower

phi_z:
  of: [wall, section]
  symbol: Φ_z
  range: 0.001 .. 1
  title: {de: Abminderungsfaktor quer zur Wand, en: Reduction factor across the wall}
  safer: lower

e_w:
  of: wall
  symbol: e_w
  unit: m
  range: 0 m .. 100 m
  title: {de: Ausmitte in Wandlängsrichtung, en: Eccentricity along the wall}
  safer: higher
  load: true

phi_y:
  of: wall
  symbol: Φ_y
  range: 0.001 .. 1
  title: {de: Abminderungsfaktor in Wandlängsrichtung, en: Reduction factor along the wall}
  aliases: [Phi_p, Φ_p]
  safer: lower

k_area:
  of: wall
  symbol: k_A
  range: 0.7 .. 1
  title:
    de: Abminderung für kleine Querschnitte nach dem allgemeinen Verfahren
    en: Reduction for small sections in the general method
  safer: lower

free_standing:
  of: wall
  type: boolean
  title: {de: Frei stehende Wand, en: Free-standing wall}

slab_restrains:
  of: wall
  type: boolean
  title: {de: Die Decke spannt die Wand ein, en: The slab restrains the wall}

rho_2_restrained:
  of: wall
  symbol: ρ_2,E
  range: 0.75 .. 1
  title:
    de: Knicklängenbeiwert bei Einspannung in die Decken
    en: Buckling length factor under restraint by the slabs
  safer: higher

e_service:
  of: [wall, section]
  symbol: e_ser
  unit: cm
  range: 0 cm .. 500 cm
  title: {de: Planmäßige Ausmitte im Gebrauchszustand, en: Eccentricity of the loads in service}
  safer: higher
  load: true

t_service:
  of: [wall, section]
  symbol: t_ser
  unit: cm
  range: 2 cm .. 150 cm
  title: {de: Tragende Dicke an der Nachweisstelle, en: Loadbearing thickness at the section}
  safer: lower

N_Rd_biaxial:
  of: [wall, section]
  symbol: N_Rd,yz
  unit: kN
  title: {de: Aufnehmbare Normalkraft bei Doppelbiegung, en: Vertical resistance under biaxial bending}
  safer: lower

node_cracks_handled:
  of: wall
  type: boolean
  title: {de: Risse am Wand-Decken-Knoten sind konstruktiv beherrscht, en: Detailing copes with cracks at the node}
  role: judgement

node_moments_computed:
  of: wall
  type: boolean
  internal: true
  title: {de: Die Knotenmomente sind berechnet und nicht angegeben, en: The node moments are computed and not given}

node_gapes:
  of: [wall, section]
  type: boolean
  title: {de: Die Fuge am Knoten klafft über die Mitte hinaus, en: The joint at the node gapes beyond its middle}

node_moment_cut:
  of: [wall, section]
  type: boolean
  title: {de: Das Knotenmoment wird begrenzt, en: The node moment is limited}

m_node_limited:
  of: [wall, section]
  symbol: m_K,lim
  unit: kNm/m
  range: -750 kNm/m .. 750 kNm/m
  title: {de: Begrenztes Knotenmoment, en: Limited node moment}
  by_size: true

m_span:
  of: wall
  symbol: Δm_m
  unit: kNm/m
  range: -750 kNm/m .. 750 kNm/m
  title: {de: Feldmoment aus Querlast und Laststellung, en: Span moment from lateral load and load pattern}
  by_size: true

m_section:
  of: [wall, section]
  symbol: m_d
  unit: kNm/m
  range: 0 kNm/m .. 750 kNm/m
  title: {de: Betrag des Moments an der Nachweisstelle, en: Size of the moment at the section}
  safer: higher
