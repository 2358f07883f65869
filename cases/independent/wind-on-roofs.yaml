format: 1
title: Flat roofs, and duopitch roofs with wind along the ridge
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {roof_pitch: 0 °, parapet_ratio: 0, roof_zone: F}, expected: {c_pe_10_roof: -1.800, c_pe_1_roof: -2.500}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0, roof_zone: G}, expected: {c_pe_10_roof: -1.200, c_pe_1_roof: -2.000}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0, roof_zone: H}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.200}}
  - given: {roof_pitch: 4.9 °, parapet_ratio: 0, roof_zone: I}
    expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: 0.200}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.025, roof_zone: F}, expected: {c_pe_10_roof: -1.600, c_pe_1_roof: -2.200}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.025, roof_zone: G}, expected: {c_pe_10_roof: -1.100, c_pe_1_roof: -1.800}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.025, roof_zone: H}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.200}}
  - given: {roof_pitch: 4.9 °, parapet_ratio: 0.025, roof_zone: I}
    expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: 0.200}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.05, roof_zone: F}, expected: {c_pe_10_roof: -1.400, c_pe_1_roof: -2.000}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.05, roof_zone: G}, expected: {c_pe_10_roof: -0.900, c_pe_1_roof: -1.600}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.05, roof_zone: H}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.200}}
  - given: {roof_pitch: 4.9 °, parapet_ratio: 0.05, roof_zone: I}
    expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: 0.200}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.1, roof_zone: F}, expected: {c_pe_10_roof: -1.200, c_pe_1_roof: -1.800}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.1, roof_zone: G}, expected: {c_pe_10_roof: -0.800, c_pe_1_roof: -1.400}}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.1, roof_zone: H}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.200}}
  - given: {roof_pitch: 4.9 °, parapet_ratio: 0.1, roof_zone: I}
    expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: 0.200}
  - {given: {roof_pitch: 0 °, parapet_ratio: 0.075, roof_zone: F}, expected: {c_pe_10_roof: -1.300, c_pe_1_roof: -1.900}}
  - {given: {roof_pitch: 0 °, roof_zone: J}, expected: {c_pe_10_roof: out_of_scope}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 0.9 m²}, expected: {c_pe_roof_min: -2.5000, c_pe_roof_max: -2.5000}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 1 m²}, expected: {c_pe_roof_min: -2.5000, c_pe_roof_max: -2.5000}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 1.1 m²}, expected: {c_pe_roof_min: -2.4710, c_pe_roof_max: -2.4710}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 9.5 m²}, expected: {c_pe_roof_min: -1.8156, c_pe_roof_max: -1.8156}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 10 m²}, expected: {c_pe_roof_min: -1.8000, c_pe_roof_max: -1.8000}}
  - {given: {roof_pitch: 0 °, roof_zone: F, loaded_area: 10.5 m²}, expected: {c_pe_roof_min: -1.8000, c_pe_roof_max: -1.8000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 5 °, roof_zone: F}, expected: {c_pe_10_roof: -1.600, c_pe_1_roof: -2.200}}
  - {given: {roof_wind: along_ridge, roof_pitch: 5 °, roof_zone: G}, expected: {c_pe_10_roof: -1.300, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 5 °, roof_zone: H}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.200}}
  - {given: {roof_wind: along_ridge, roof_pitch: 5 °, roof_zone: I}, expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600}}
  - {given: {roof_wind: along_ridge, roof_pitch: 15 °, roof_zone: F}, expected: {c_pe_10_roof: -1.300, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 15 °, roof_zone: G}, expected: {c_pe_10_roof: -1.300, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 15 °, roof_zone: H}, expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -1.200}}
  - {given: {roof_wind: along_ridge, roof_pitch: 15 °, roof_zone: I}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 30 °, roof_zone: F}, expected: {c_pe_10_roof: -1.100, c_pe_1_roof: -1.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 30 °, roof_zone: G}, expected: {c_pe_10_roof: -1.400, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 30 °, roof_zone: H}, expected: {c_pe_10_roof: -0.800, c_pe_1_roof: -1.200}}
  - {given: {roof_wind: along_ridge, roof_pitch: 30 °, roof_zone: I}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 45 °, roof_zone: F}, expected: {c_pe_10_roof: -1.100, c_pe_1_roof: -1.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 45 °, roof_zone: G}, expected: {c_pe_10_roof: -1.400, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 45 °, roof_zone: H}, expected: {c_pe_10_roof: -0.900, c_pe_1_roof: -1.200}}
  - {given: {roof_wind: along_ridge, roof_pitch: 45 °, roof_zone: I}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 60 °, roof_zone: F}, expected: {c_pe_10_roof: -1.100, c_pe_1_roof: -1.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 60 °, roof_zone: G}, expected: {c_pe_10_roof: -1.200, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 60 °, roof_zone: H}, expected: {c_pe_10_roof: -0.800, c_pe_1_roof: -1.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 60 °, roof_zone: I}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 75 °, roof_zone: F}, expected: {c_pe_10_roof: -1.100, c_pe_1_roof: -1.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 75 °, roof_zone: G}, expected: {c_pe_10_roof: -1.200, c_pe_1_roof: -2.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 75 °, roof_zone: H}, expected: {c_pe_10_roof: -0.800, c_pe_1_roof: -1.000}}
  - {given: {roof_wind: along_ridge, roof_pitch: 75 °, roof_zone: I}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500}}
  - {given: {roof_wind: along_ridge, roof_pitch: 5 °, roof_zone: I, loaded_area: 10 m²}, expected: {c_pe_roof_max: -0.600}}
