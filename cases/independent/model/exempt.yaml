format: 1
title: Inputs that look contradictory and are not
source: {independent: The reasons stand in the comments.}
verify: [consistency]
building: {n_storeys: 1}
shared:
  walls: {t: 24 cm, l: 2 m, h: 2.5 m}
walls:
  # A chase frees no edge of a wall that is held at head and foot only.
  - {id: two_edges, held_sides: 2, chases: [{id: C, chase_direction: vertical, chase_depth: 130 mm}]}
  # In a house of one storey, a wall is in the top storey.
  - {id: top, top_storey: yes, a: 24 cm}
  - {id: unsaid, a: 24 cm}
expected_verdict: pass
