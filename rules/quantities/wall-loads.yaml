# From the loads on a wall to its forces per metre.
n_G_head:
  of: wall
  load: true
  symbol: n_G,o
  unit: kN/m
  range: 0 kN/m .. 5000 kN/m
  same_as: [n_Gk, N_Gk, N_G_wall]
  title:
    de: Ständige Last aus den Geschossen darüber, ohne die Decke
    en: Permanent load from the storeys above, without the slab
  aliases: [ständige Wandkopflast]

n_Q_head:
  of: wall
  load: true
  symbol: n_Q,o
  unit: kN/m
  range: 0 kN/m .. 5000 kN/m
  same_as: [n_Qk, N_Qk, N_Q_wall]
  title:
    de: Nutzlast aus den Geschossen darüber, ohne die Decke
    en: Imposed load from the storeys above, without the slab
  aliases: [veränderliche Wandkopflast]

n_head:
  of: [wall, action]
  load: true
  symbol: n_o,k
  unit: kN/m
  range: -500 kN/m .. 5000 kN/m
  title:
    de: Wandkopflast der Einwirkung, ohne die Decke
    en: Load of the action on the wall head, without the slab
  aliases: [p_z, Wandkopflast]

slab_load:
  of: [wall, action]
  load: true
  symbol: p_o,k
  unit: kN/m²
  range: -10 kN/m² .. 100 kN/m²
  title: {de: Flächenlast auf der Decke über der Wand, en: Area load on the slab above the wall}
  aliases: [Deckenlast]

slab_load_below:
  of: [wall, action]
  load: true
  symbol: p_u,k
  unit: kN/m²
  range: -10 kN/m² .. 100 kN/m²
  title: {de: Flächenlast auf der Decke unter der Wand, en: Area load on the slab below the wall}

lateral_load:
  of: [wall, action]
  load: true
  symbol: w_q,k
  unit: kN/m²
  range: -30 kN/m² .. 30 kN/m²
  title: {de: Flächenlast quer zur Wand, en: Area load across the wall}
  aliases: [Querlast]

slab_tributary:
  of: wall
  symbol: b_De
  unit: m
  range: 0 m .. 20 m
  title: {de: Lasteinzugsbreite der Decke, en: Width of slab that the wall carries}
  aliases: [Lasteinzugsbreite]
  safer: higher

m_node:
  of: [wall, section, action]
  load: true
  symbol: m_K,k
  unit: kNm/m
  range: -500 kNm/m .. 500 kNm/m
  title: {de: Moment aus Deckeneinspannung, en: Moment from the restraint of the slabs}
  by_size: true

lateral_fixity:
  of: wall
  symbol: κ_w
  range: 0 .. 1
  title: {de: Einspanngrad der Wand für Querlasten, en: End fixity of the wall under lateral load}
  default: 0
  default_is: regular

m_lateral:
  of: [wall, section, action]
  symbol: m_h,k
  unit: kNm/m
  range: -500 kNm/m .. 500 kNm/m
  title: {de: Moment aus Querlast, en: Moment from lateral load}
  by_size: true

has_general_inputs:
  of: wall
  type: boolean
  internal: true
  title: {de: Die Wand hat Angaben für das allgemeine Verfahren, en: The wall has inputs for the general method}

n_variable:
  of: wall
  symbol: Σn_Qk
  unit: kN/m
  range: 0 kN/m .. 5500 kN/m
  title: {de: Nutzlast und Schneelast am Wandfuß, en: Imposed and snow load at the foot}
  safer: higher

loads_for_whole_wall:
  of: wall
  type: boolean
  internal: true
  title: {de: Die Lasten sind nur für die ganze Wand angegeben, en: The loads are given for the whole wall only}

e_head:
  of: [wall, action]
  symbol: e_K
  unit: cm
  range: -75 cm .. 75 cm
  load: true
  title: {de: "Ausmitte der Last von oben, positiv zum Deckenfeld l_f hin", en: "Eccentricity of the load from above, positive towards the span l_f"}
