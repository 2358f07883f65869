# Where this norm differs from model/duties.yaml.

- duty: wind_on_face
  clause: "8.1"
  title: {de: Wind auf die Wandfläche bei kleinster Auflast, en: Wind on the face with the least vertical load}
  of: wall
  owed: loadbearing and (takes_wind_on_face or position_known and faces_weather)
  left_out: not walls_are_loaded
  proofs: [vertical]
  checks: [minimum_load_wind, compression_across]
  waived_by: [vertical-simplified]
  waived_when: not takes_wind_on_face and not moments_replace_loads

- duty: gaping_across
  clause: 9.9.1
  title: {de: Klaffen quer zur Wand, en: Gaping across the wall}
  of: wall
  owed: loadbearing and service_moments_known
  left_out: not walls_are_loaded
  proofs: [vertical]
  checks: [gaping_across]
  waived_by: [vertical-simplified]
