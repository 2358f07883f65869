# Helpers of rules/model. They are in no form, and are not public.

forces_situation:
  of: wall
  like: situation
  internal: true
  title: {de: Situation der vorgegebenen Schnittgrößen, en: Situation of the stated forces}

checked_section:
  of: wall
  like: section
  internal: true
  title: {de: Nachweisstelle der Last, en: Section of the load}

n_design:
  of: [wall, section]
  symbol: n_Ed,0
  unit: kN/m
  internal: true
  title: {de: Vorgegebene Normalkraft je Meter, en: Stated axial force per metre}

N_design:
  of: [wall, section]
  symbol: N_Ed,0
  unit: kN
  internal: true
  title: {de: Vorgegebene Normalkraft der Wand, en: Stated axial force of the wall}

n_combined:
  of: [wall, section]
  symbol: n_Ed,Σ
  unit: kN/m
  internal: true
  title: {de: Normalkraft je Meter aus den Einwirkungen, en: Axial force per metre from the actions}

N_combined:
  of: wall
  symbol: N_Ed,Σ
  unit: kN
  internal: true
  title: {de: Normalkraft aus den Einwirkungen, en: Axial force from the actions}

m_combined:
  of: [wall, section]
  symbol: m_Ed,Σ
  unit: kNm/m
  internal: true
  title: {de: Moment aus den Einwirkungen, en: Moment from the actions}

n_excess:
  of: wall
  symbol: Δn_Ed
  unit: kN/m
  internal: true
  title: {de: Vorgegebene Normalkraft über die Einwirkungen hinaus, en: Stated axial force beyond the actions}

m_excess:
  of: [wall, section]
  symbol: Δm_Ed
  unit: kNm/m
  internal: true
  title: {de: Vorgegebenes Moment über die Einwirkungen hinaus, en: Stated moment beyond the actions}

m_k_excess:
  of: [wall, section, action]
  symbol: Δm_k
  unit: kNm/m
  internal: true
  title: {de: Angegebenes Moment über die Lasten hinaus, en: Stated moment beyond the loads}

n_modelled:
  of: [wall, section]
  symbol: n_Ed,m
  unit: kN/m
  internal: true
  title: {de: Normalkraft je Meter aus Einwirkungen und Vorgaben, en: Axial force per metre from actions and stated forces}

N_modelled:
  of: [wall, section]
  symbol: N_Ed,m
  unit: kN
  internal: true
  title: {de: Normalkraft aus Einwirkungen und Vorgaben, en: Axial force from actions and stated forces}

m_loads:
  of: [wall, section, action]
  symbol: m_k,Σ
  unit: kNm/m
  internal: true
  title: {de: Moment aus den Lasten der Einwirkung, en: Moment from the loads of the action}

n_eccentric:
  of: action
  symbol: n_e
  unit: kN/m
  internal: true
  title: {de: Ausmittige Last am Wandkopf, en: Eccentric load at the head}

m_eccentric:
  of: [wall, section, action]
  symbol: m_e
  unit: kNm/m
  internal: true
  title: {de: Moment aus der ausmittigen Last, en: Moment from the eccentric load}

face_load:
  of: action
  symbol: q_w
  unit: kN/m²
  internal: true
  title: {de: Querlast einschließlich der Öffnungen, en: Lateral load including that on the openings}

thrust_on_face:
  of: action
  symbol: q_h,0
  unit: kN/m²
  internal: true
  title: {de: Angegebene Querlast, en: Stated lateral load}

thrust_in_plane:
  of: action
  symbol: H_0
  unit: kN
  internal: true
  title: {de: Angegebene Horizontallast, en: Stated horizontal load}

n_permanent:
  of: wall
  symbol: n_G
  unit: kN/m
  internal: true
  title: {de: Summe der ständigen Lasten, en: Sum of the permanent loads}

q_imposed:
  of: wall
  symbol: q
  unit: kN/m²
  internal: true
  title: {de: Nutzlast auf der Decke, en: Imposed load on the slab}

w_listed:
  of: wall
  symbol: w_Σ
  unit: kN/m²
  internal: true
  title: {de: Größte aufgeführte Windlast, en: Greatest listed wind load}

w_face:
  of: wall
  symbol: w
  unit: kN/m²
  internal: true
  title: {de: Windlast auf der Wandfläche, en: Wind load on the face}

wind_width_ratio:
  of: wall
  symbol: b_w/l
  internal: true
  title: {de: Windeinflussbreite zu Wandlänge, en: Width that collects wind over the length}

n_least:
  of: wall
  symbol: n_G,m
  unit: kN/m
  internal: true
  title: {de: Ständige Last in halber Höhe, en: Permanent load at mid-height}

n_shortfall:
  of: wall
  symbol: Δn_G
  unit: kN/m
  internal: true
  title: {de: "Ständige Last, die fehlen kann", en: Permanent load that may be absent}

n_Gk_most:
  of: wall
  symbol: n_G,max
  unit: kN/m
  internal: true
  title: {de: Größtmögliche ständige Last an der Nachweisstelle, en: Greatest possible permanent load at the section}

reversed_factor:
  of: [action, combination]
  symbol: γ_rev
  internal: true
  title: {de: Faktor der umgekehrten Einwirkung, en: Factor of the reversed action}

w_most:
  of: wall
  symbol: w_max
  unit: kN/m²
  internal: true
  title: {de: Größte gewöhnliche Windlast, en: Greatest ordinary wind load}

e_slab_worst:
  of: wall
  symbol: e_D
  unit: m
  internal: true
  title: {de: Ausmitte der Deckenlast in der ungünstigen Richtung, en: Eccentricity of the slab load in the worse sense}

vertical_factor:
  of: [action, combination]
  symbol: γ_v
  internal: true
  title: {de: Faktor der lotrechten Last, en: Factor of the vertical load}

h_least:
  of: wall
  symbol: h_min
  unit: m
  internal: true
  title: {de: Kleinstmögliche Wandhöhe, en: Least possible height of the wall}

w_bound:
  of: wall
  symbol: w_lim
  unit: kN/m²
  internal: true
  title: {de: Obere Schranke der Windlast, en: Upper bound of the wind load}

head_moment_share:
  of: [wall, section]
  symbol: k_M
  internal: true
  title: {de: Anteil des Kopfmoments an der Nachweisstelle, en: Share of the moment at the head that reaches the section}

depth_below_head:
  of: [wall, section]
  symbol: x
  unit: m
  internal: true
  title: {de: Abstand der Nachweisstelle vom Wandkopf, en: Distance of the section from the head}

v_restraint:
  of: [wall, section, action]
  symbol: v_K
  unit: kN/m
  signed: true
  internal: true
  title: {de: Querkraft aus den Einspannmomenten, en: Shear from the moments at the nodes}

v_mean:
  of: [wall, section]
  symbol: v_0
  unit: kN/m
  signed: true
  internal: true
  title: {de: Querkraft als Mittel der Laststellungen, en: Shear as the mean of the load patterns}

g_wall_least:
  of: wall
  symbol: g_W,min
  unit: kN/m²
  internal: true
  title: {de: "Wandgewicht, ohne Putz wenn er nicht angegeben ist", en: "Weight of the wall, without plaster where none is stated"}
