# Compression is positive. Across the wall, a positive moment puts the face away from the span l_f
# (the outer face) in tension. Forces in the plane of the wall are those at its foot.

n_k:
  of: [wall, section, action]
  load: true
  symbol: n_k
  unit: kN/m
  range: -1000 kN/m .. 10000 kN/m
  title: {de: Charakteristische Normalkraft je Meter, en: Characteristic axial force per metre}
  by_size: true

m_k:
  of: [wall, section, action]
  load: true
  symbol: m_k
  unit: kNm/m
  range: -500 kNm/m .. 500 kNm/m
  title: {de: Charakteristisches Plattenmoment, en: Characteristic moment out of plane}
  by_size: true

v_k:
  of: [wall, section, action]
  load: true
  symbol: v_k
  unit: kN/m
  range: -500 kN/m .. 500 kN/m
  title: {de: Charakteristische Plattenquerkraft, en: Characteristic shear out of plane}
  by_size: true

N_k:
  of: action
  load: true
  symbol: N_k
  unit: kN
  range: -10000 kN .. 100000 kN
  title: {de: Charakteristische Normalkraft der Wandscheibe, en: Characteristic axial force of the shear wall}
  by_size: true

M_k:
  of: action
  load: true
  symbol: M_k
  unit: kNm
  range: -100000 kNm .. 100000 kNm
  title: {de: Charakteristisches Scheibenmoment, en: Characteristic moment in plane}
  by_size: true

V_k:
  of: action
  load: true
  symbol: V_k
  unit: kN
  range: -20000 kN .. 20000 kN
  title: {de: Charakteristische Scheibenquerkraft, en: Characteristic shear in plane}
  by_size: true

n_Ed:
  of: wall
  load: true
  symbol: n_Ed
  unit: kN/m
  range: -1000 kN/m .. 15000 kN/m
  holds_when: axial_force_holds
  title: {de: Bemessungswert der Normalkraft je Meter, en: Design axial force per metre}
  usually_given: true
  safer: higher
  by_size: true

m_Ed:
  of: [wall, section]
  load: true
  symbol: m_Ed
  unit: kNm/m
  range: -750 kNm/m .. 750 kNm/m
  holds_when: in_forces_situation
  title: {de: Bemessungswert des Plattenmoments, en: Design moment out of plane}
  usually_given: true
  by_size: true

v_Ed:
  of: [wall, section]
  load: true
  symbol: v_Ed
  unit: kN/m
  range: -750 kN/m .. 750 kN/m
  holds_when: in_forces_situation
  title: {de: Bemessungswert der Plattenquerkraft, en: Design shear out of plane}
  usually_given: true
  by_size: true

N_Ed:
  of: wall
  load: true
  symbol: N_Ed
  unit: kN
  range: -15000 kN .. 150000 kN
  holds_when: axial_force_holds
  title: {de: Bemessungswert der Normalkraft der Wandscheibe, en: Design axial force of the shear wall}
  usually_given: true
  by_size: true

M_Ed:
  of: wall
  load: true
  symbol: M_Ed
  unit: kNm
  range: -150000 kNm .. 150000 kNm
  holds_when: in_forces_situation
  title: {de: Bemessungswert des Scheibenmoments, en: Design moment in plane}
  usually_given: true
  safer: higher
  by_size: true

V_Ed:
  of: wall
  load: true
  symbol: V_Ed
  unit: kN
  range: -30000 kN .. 30000 kN
  holds_when: in_forces_situation
  title: {de: Bemessungswert der Scheibenquerkraft, en: Design shear in plane}
  usually_given: true
  safer: higher
  by_size: true

N_Ed_min:
  of: wall
  symbol: N_Ed,min
  unit: kN
  range: -15000 kN .. 150000 kN
  title: {de: Kleinste Normalkraft der Wandscheibe, en: Least axial force of the shear wall}
  safer: lower
  by_size: true

M_Ed_max:
  of: wall
  load: true
  symbol: M_Ed,max
  unit: kNm
  range: 0 kNm .. 150000 kNm
  title: {de: Größtes Scheibenmoment, en: Greatest moment in plane}
  safer: higher

g_d:
  of: wall
  load: true
  symbol: g_d
  unit: kN/m²
  range: 0 kN/m² .. 75 kN/m²
  title: {de: Bemessungswert der ständigen Deckenlast, en: Design permanent load on the slab}
  safer: higher

q_d:
  of: wall
  load: true
  symbol: q_d
  unit: kN/m²
  range: 0 kN/m² .. 75 kN/m²
  title: {de: Bemessungswert der veränderlichen Deckenlast, en: Design variable load on the slab}
  safer: higher

w_d:
  of: wall
  load: true
  symbol: w_d
  unit: kN/m²
  range: -75 kN/m² .. 75 kN/m²
  title: {de: Bemessungswert des Drucks auf die Wand, en: Design pressure on the face of the wall}

loaded_in_plane:
  of: wall
  type: boolean
  internal: true
  title: {de: Wand trägt Horizontallasten in ihrer Ebene, en: The wall carries horizontal loads in its plane}
