format: 1
title: Snow on the ground and on roofs
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {snow_zone: 1, altitude: 100 m}, expected: {s_k: 0.65000 kN/m²}}
  - {given: {snow_zone: 1, altitude: 700 m}, expected: {s_k: 1.3017 kN/m²}}
  - {given: {snow_zone: 1, altitude: 1500 m}, expected: {s_k: 4.4274 kN/m²}}
  - {given: {snow_zone: 1a, altitude: 100 m}, expected: {s_k: 0.81000 kN/m²}}
  - {given: {snow_zone: 1a, altitude: 700 m}, expected: {s_k: 1.6271 kN/m²}}
  - {given: {snow_zone: 1a, altitude: 1500 m}, expected: {s_k: 5.5343 kN/m²}}
  - {given: {snow_zone: 2, altitude: 100 m}, expected: {s_k: 0.85000 kN/m²}}
  - {given: {snow_zone: 2, altitude: 700 m}, expected: {s_k: 2.5833 kN/m²}}
  - {given: {snow_zone: 2, altitude: 1500 m}, expected: {s_k: 9.1439 kN/m²}}
  - {given: {snow_zone: 2a, altitude: 100 m}, expected: {s_k: 1.0600 kN/m²}}
  - {given: {snow_zone: 2a, altitude: 700 m}, expected: {s_k: 3.2291 kN/m²}}
  - {given: {snow_zone: 2a, altitude: 1500 m}, expected: {s_k: 11.430 kN/m²}}
  - {given: {snow_zone: 3, altitude: 100 m}, expected: {s_k: 1.1000 kN/m²}}
  - {given: {snow_zone: 3, altitude: 700 m}, expected: {s_k: 3.8649 kN/m²}}
  - {given: {snow_zone: 3, altitude: 1500 m}, expected: {s_k: 13.860 kN/m²}}
  - {given: {snow_zone: 1, altitude: 1501 m}, expected: {s_k: out_of_scope}}
  - {given: {roof_pitch: 30 °, snow_guards: no}, expected: {mu_snow: 0.80000}}
  - {given: {roof_pitch: 31 °, snow_guards: no}, expected: {mu_snow: 0.77333}}
  - {given: {roof_pitch: 45 °, snow_guards: no}, expected: {mu_snow: 0.40000}}
  - {given: {roof_pitch: 60 °, snow_guards: no}, expected: {mu_snow: 0.0000}}
  - {given: {roof_pitch: 70 °, snow_guards: no}, expected: {mu_snow: 0.0000}}
  - {given: {roof_pitch: 45 °}, expected: {mu_snow: 0.800}}
  - {given: {roof_pitch: 30 °, roof_width: 300 m}, expected: {mu_snow: 1.000}}
  - {given: {roof_pitch: 30.1 °, roof_width: 300 m}, expected: {mu_snow: 0.800}}
  - norm: DIN EN 1991-1-3/NA:2019-04
    given: {roof_pitch: 10 °, roof_width: 150 m}
    expected: {mu_snow: 0.900}
  - norm: DIN EN 1991-1-3/NA:2010-12
    given: {roof_pitch: 10 °, roof_width: 150 m}
    expected: {mu_snow: 0.800}
  - given: {s_k: 0.85 kN/m², roof_pitch: 20 °, north_german_plain: yes}
    expected: {s_roof: 0.6800 kN/m², s_roof_drifted: 0.3400 kN/m², s_roof_accidental: 1.5640 kN/m²}
  - {given: {s_k: 2 kN/m², mu_snow: 0.5, C_e: 1.2, C_t: 0.9}, expected: {s_roof: 1.0800 kN/m²}}
  - {given: {s_roof: 1 kN/m², north_german_plain: no}, expected: {s_roof_accidental: not_applicable}}
  - {given: {roof_pitch: 0 °}, expected: {mu_valley: 0.80000}}
  - {given: {roof_pitch: 15 °}, expected: {mu_valley: 1.2000}}
  - {given: {roof_pitch: 45 °}, expected: {mu_valley: 1.6000}}
  - {given: {roof_pitch: 60 °}, expected: {mu_valley: 1.6000}}
  - {given: {roof_pitch: 61 °}, expected: {mu_valley: out_of_scope}}
