# The table of areas is for a panel that takes only the wind on its own face.
format: 1
site: {wind_zone: 2}
walls:
  - {id: W, position: exterior, strength_class: 12, mortar: DM, t: 17.5 cm, l: 4 m, h: 3 m, held_sides: 4, z_panel: 7 m, b_wind: 12 m}
