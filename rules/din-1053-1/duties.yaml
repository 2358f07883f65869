# Where this norm differs from model/duties.yaml. Its shear wall is verified under service loads,
# with the permissible stress that buckling leaves.

- duty: wind_on_face
  clause: "6.1"
  title: {de: Wind auf die Wandfläche bei kleinster Auflast, en: Wind on the face with the least vertical load}
  of: wall
  owed: loadbearing and (takes_wind_on_face or position_known and faces_weather)
  left_out: not walls_are_loaded
  proofs: [vertical]
  checks: [minimum_load_wind, compression_across]
  waived_by: [vertical-simplified]

- duty: shear_across
  clause: "6.1"
  title: {de: Querkraft quer zur Wand, en: Shear across the wall}
  of: wall
  owed: loadbearing and sheared_across
  proofs: [not-encoded, vertical-simplified]
  checks: [shear_across]
  waived_by: [vertical-simplified]

- duty: both_axes
  clause: 6.9.1
  title: {de: Biegung um beide Achsen, en: Bending about both axes}
  of: wall
  owed: loaded_in_plane
  proofs: [shear-wall]
  checks: [compression_in_plane]

- duty: gaping_in_plane
  clause: 6.9.1
  title: {de: Klaffen und Randdehnung in der Wandebene, en: Gaping and edge strain in plane}
  of: wall
  owed: loaded_in_plane
  proofs: [shear-wall]
  checks: [gaping_in_plane, edge_strain_in_plane]
