# Between its supports the panel has 36 m², against 14 m².
format: 1
building: {height: 10 m}
site: {wind_zone: 2}
walls:
  - {id: W, position: exterior, z_panel: 7 m, held_sides: 4, unit: KS L-P, strength_class: 12, mortar: DM, t: 17.5 cm,
     h: 3 m, l: 4 m, b: 12 m}
