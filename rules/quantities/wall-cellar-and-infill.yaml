h_e:
  of: wall
  load: true
  symbol: h_e
  unit: m
  range: 0.1 m .. 10 m
  title: {de: Anschütthöhe, en: Height of the fill}

gamma_e:
  of: wall
  load: true
  symbol: γ_e
  unit: kN/m³
  range: 10 kN/m³ .. 25 kN/m³
  acts_when: retains_earth
  title: {de: Wichte der Anschüttung, en: Unit weight of the fill}
  aliases: [rho_e]

b_c:
  of: wall
  symbol: b_c
  unit: m
  range: 0.5 m .. 100 m
  title: {de: Abstand der Querwände einer Kellerwand, en: Spacing of a cellar wall's cross walls}

q_k_ground:
  of: wall
  load: true
  symbol: q_k,Gel
  unit: kN/m²
  range: 0 kN/m² .. 100 kN/m²
  acts_when: retains_earth
  title: {de: Verkehrslast auf der Geländeoberfläche, en: Imposed load on the ground surface}

cellar_wall_held:
  of: wall
  type: boolean
  role: judgement
  title:
    de: Die Kellerdecke nimmt als Scheibe den Erddruck auf; am Wandfuß gibt es keine Gleitfläche
    en: The cellar slab takes the earth pressure as a diaphragm; there is no slip plane at the foot

ordinary_backfill:
  of: wall
  type: boolean
  role: judgement
  title:
    de: >-
      Nichtbindige, nur leicht verdichtete Verfüllung; Gelände nicht ansteigend; kein Wasserdruck;
      keine Einzellast über 15 kN näher als 1,5 m
    en: >-
      Non-cohesive fill, lightly compacted; ground not rising; no water pressure;
      no point load above 15 kN within 1.5 m

beta_cellar:
  of: wall
  symbol: β_e
  range: 20 .. 40
  title: {de: Beiwert für den waagerechten Lastabtrag der Kellerwand, en: Factor for a cellar wall's horizontal span}
  safer: lower

n_min_cellar:
  of: wall
  symbol: n_lim,min
  unit: kN/m
  title: {de: Erforderliche Mindestauflast der Kellerwand, en: Least vertical load that a cellar wall needs}
  safer: higher

n_max_cellar:
  of: wall
  symbol: n_lim,max
  unit: kN/m
  title: {de: Größte zulässige Auflast der Kellerwand, en: Greatest vertical load that a cellar wall may carry}
  safer: lower

z_panel:
  of: wall
  load: true
  symbol: z_A
  unit: m
  range: 0.5 m .. 400 m
  title: {de: Oberkante der Ausfachung über Gelände, en: Top of the infill panel above ground}

panel_ratio:
  of: wall
  symbol: h/l
  title: {de: Seitenverhältnis der Ausfachung, en: Aspect ratio of the infill panel}

A_panel:
  of: wall
  symbol: A_w
  unit: m²
  title: {de: Ausfachungsfläche, en: Area of the infill panel}
  safer: higher

A_panel_table:
  of: wall
  symbol: A_w,Tab
  unit: m²
  title: {de: Tabellenwert der Ausfachungsfläche, en: Tabulated area of an infill panel}
  safer: lower

A_panel_max:
  of: wall
  symbol: A_w,max
  unit: m²
  title: {de: Größte zulässige Ausfachungsfläche, en: Largest permitted area of the infill panel}
  safer: lower
