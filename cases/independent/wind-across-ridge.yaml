format: 1
title: Duopitch roofs with wind across the ridge
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
shared:
  examples: {roof_wind: across_ridge}
examples:
  - {given: {roof_pitch: 5 °, roof_zone: F}, expected: {c_pe_10_roof: -1.700, c_pe_1_roof: -2.500, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 5 °, roof_zone: G}, expected: {c_pe_10_roof: -1.200, c_pe_1_roof: -2.000, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 5 °, roof_zone: H}, expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -1.200, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 5 °, roof_zone: I}, expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: -0.600}}
  - {given: {roof_pitch: 5 °, roof_zone: J}, expected: {c_pe_10_roof: -0.600, c_pe_1_roof: -0.600, c_pe_roof_max: 0.200}}
  - {given: {roof_pitch: 15 °, roof_zone: F}, expected: {c_pe_10_roof: -0.900, c_pe_1_roof: -2.000, c_pe_roof_max: 0.200}}
  - {given: {roof_pitch: 15 °, roof_zone: G}, expected: {c_pe_10_roof: -0.800, c_pe_1_roof: -1.500, c_pe_roof_max: 0.200}}
  - {given: {roof_pitch: 15 °, roof_zone: H}, expected: {c_pe_10_roof: -0.300, c_pe_1_roof: -0.300, c_pe_roof_max: 0.200}}
  - {given: {roof_pitch: 15 °, roof_zone: I}, expected: {c_pe_10_roof: -0.400, c_pe_1_roof: -0.400, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 15 °, roof_zone: J}, expected: {c_pe_10_roof: -1.000, c_pe_1_roof: -1.500, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 30 °, roof_zone: F}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -1.500, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 30 °, roof_zone: G}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -1.500, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 30 °, roof_zone: H}, expected: {c_pe_10_roof: -0.200, c_pe_1_roof: -0.200, c_pe_roof_max: 0.400}}
  - {given: {roof_pitch: 30 °, roof_zone: I}, expected: {c_pe_10_roof: -0.400, c_pe_1_roof: -0.400, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 30 °, roof_zone: J}, expected: {c_pe_10_roof: -0.500, c_pe_1_roof: -0.500, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 45 °, roof_zone: F}, expected: {c_pe_10_roof: 0.000, c_pe_1_roof: 0.000, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 45 °, roof_zone: G}, expected: {c_pe_10_roof: 0.000, c_pe_1_roof: 0.000, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 45 °, roof_zone: H}, expected: {c_pe_10_roof: 0.000, c_pe_1_roof: 0.000, c_pe_roof_max: 0.600}}
  - {given: {roof_pitch: 45 °, roof_zone: I}, expected: {c_pe_10_roof: -0.200, c_pe_1_roof: -0.200, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 45 °, roof_zone: J}, expected: {c_pe_10_roof: -0.300, c_pe_1_roof: -0.300, c_pe_roof_max: 0.000}}
  - {given: {roof_pitch: 60 °, roof_zone: F}, expected: {c_pe_10_roof: 0.700, c_pe_1_roof: 0.700, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 60 °, roof_zone: G}, expected: {c_pe_10_roof: 0.700, c_pe_1_roof: 0.700, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 60 °, roof_zone: H}, expected: {c_pe_10_roof: 0.700, c_pe_1_roof: 0.700, c_pe_roof_max: 0.700}}
  - {given: {roof_pitch: 60 °, roof_zone: I}, expected: {c_pe_10_roof: -0.200, c_pe_1_roof: -0.200, c_pe_roof_max: -0.200}}
  - {given: {roof_pitch: 60 °, roof_zone: J}, expected: {c_pe_10_roof: -0.300, c_pe_1_roof: -0.300, c_pe_roof_max: -0.300}}
  - {given: {roof_pitch: 75 °, roof_zone: F}, expected: {c_pe_10_roof: 0.800, c_pe_1_roof: 0.800, c_pe_roof_max: 0.800}}
  - {given: {roof_pitch: 75 °, roof_zone: G}, expected: {c_pe_10_roof: 0.800, c_pe_1_roof: 0.800, c_pe_roof_max: 0.800}}
  - {given: {roof_pitch: 75 °, roof_zone: H}, expected: {c_pe_10_roof: 0.800, c_pe_1_roof: 0.800, c_pe_roof_max: 0.800}}
  - {given: {roof_pitch: 75 °, roof_zone: I}, expected: {c_pe_10_roof: -0.200, c_pe_1_roof: -0.200, c_pe_roof_max: -0.200}}
  - {given: {roof_pitch: 75 °, roof_zone: J}, expected: {c_pe_10_roof: -0.300, c_pe_1_roof: -0.300, c_pe_roof_max: -0.300}}
  - {given: {roof_pitch: 22.5 °, roof_zone: F}, expected: {c_pe_10_roof: -0.700, c_pe_1_roof: -1.750, c_pe_roof_max: 0.450}}
  - {given: {roof_pitch: 76 °, roof_zone: F}, expected: {c_pe_10_roof: out_of_scope}}
