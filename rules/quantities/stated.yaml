# Inputs as the case states them, apart from what the rules make of them. They are not public.

situation_stated:
  of: wall
  as_stated: situation
  title: {de: Genannte Bemessungssituation, en: Named design situation}

n_Ed_stated:
  of: [wall, section]
  as_stated: n_Ed
  title: {de: Vorgegebene Normalkraft je Meter, en: Stated axial force per metre}

N_Ed_stated:
  of: [wall, section]
  as_stated: N_Ed
  title: {de: Vorgegebene Normalkraft, en: Stated axial force}

m_Ed_stated:
  of: [wall, section, combination]
  as_stated: m_Ed
  title: {de: Vorgegebenes Moment, en: Stated moment}

M_Ed_stated:
  of: [wall, section]
  as_stated: M_Ed
  title: {de: Vorgegebenes Moment in der Wandebene, en: Stated moment in plane}

V_Ed_stated:
  of: [wall, section]
  as_stated: V_Ed
  title: {de: Vorgegebene Querkraft in der Wandebene, en: Stated shear in plane}

N_Gk_stated:
  of: wall
  as_stated: N_Gk
  title: {de: Ständige Last der ganzen Wand, en: Permanent load of the whole wall}

N_Qk_stated:
  of: wall
  as_stated: N_Qk
  title: {de: Nutzlast der ganzen Wand, en: Imposed load of the whole wall}

N_k_stated:
  of: action
  as_stated: N_k
  title: {de: Normalkraft der Einwirkung auf die ganze Wand, en: Axial force of the action on the whole wall}

V_k_stated:
  of: action
  as_stated: V_k
  title: {de: Angegebene Querkraft der Einwirkung, en: Stated shear of the action}

m_k_stated:
  of: [wall, section, action]
  as_stated: m_k
  title: {de: Angegebenes Moment der Einwirkung, en: Stated moment of the action}

lateral_load_stated:
  of: action
  as_stated: lateral_load
  title: {de: Angegebene Flächenlast quer zur Wand, en: Stated area load across the wall}

n_k_stated:
  of: [wall, section, action]
  as_stated: n_k
  title: {de: Angegebene Normalkraft der Einwirkung, en: Stated axial force of the action}
