format: 1
title: Pressure coefficients and zones of walls
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {wind_face: A, h_over_d: 5}, expected: {c_pe_10: -1.400, c_pe_1: -1.700}}
  - {given: {wind_face: B, h_over_d: 5}, expected: {c_pe_10: -0.800, c_pe_1: -1.100}}
  - {given: {wind_face: C, h_over_d: 5}, expected: {c_pe_10: -0.500, c_pe_1: -0.700}}
  - {given: {wind_face: D, h_over_d: 5}, expected: {c_pe_10: 0.800, c_pe_1: 1.000}}
  - {given: {wind_face: E, h_over_d: 5}, expected: {c_pe_10: -0.500, c_pe_1: -0.700}}
  - {given: {wind_face: A, h_over_d: 1}, expected: {c_pe_10: -1.200, c_pe_1: -1.400}}
  - {given: {wind_face: B, h_over_d: 1}, expected: {c_pe_10: -0.800, c_pe_1: -1.100}}
  - {given: {wind_face: C, h_over_d: 1}, expected: {c_pe_10: -0.500, c_pe_1: -0.500}}
  - {given: {wind_face: D, h_over_d: 1}, expected: {c_pe_10: 0.800, c_pe_1: 1.000}}
  - {given: {wind_face: E, h_over_d: 1}, expected: {c_pe_10: -0.500, c_pe_1: -0.500}}
  - {given: {wind_face: A, h_over_d: 0.25}, expected: {c_pe_10: -1.200, c_pe_1: -1.400}}
  - {given: {wind_face: B, h_over_d: 0.25}, expected: {c_pe_10: -0.800, c_pe_1: -1.100}}
  - {given: {wind_face: C, h_over_d: 0.25}, expected: {c_pe_10: -0.500, c_pe_1: -0.500}}
  - {given: {wind_face: D, h_over_d: 0.25}, expected: {c_pe_10: 0.700, c_pe_1: 1.000}}
  - {given: {wind_face: E, h_over_d: 0.25}, expected: {c_pe_10: -0.300, c_pe_1: -0.500}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 0.9 m²}, expected: {c_pe: -1.4750}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 1 m²}, expected: {c_pe: -1.4750}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 1.1 m²}, expected: {c_pe: -1.4657}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 4 m²}, expected: {c_pe: -1.3395}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 9.5 m²}, expected: {c_pe: -1.2550}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 10 m²}, expected: {c_pe: -1.2500}}
  - {given: {wind_face: A, h_over_d: 2, loaded_area: 10.5 m²}, expected: {c_pe: -1.2500}}
  - {given: {wind_face: E, h_over_d: 0.5, loaded_area: 4 m²}, expected: {c_pe: -0.41973}}
  - given: {wind_face: B, height: 12 m, wind_depth: 8 m, q_p: 0.8 kN/m², loaded_area: 30 m²}
    expected: {h_over_d: 1.500, w_e: -0.640 kN/m², w_k: 0.640 kN/m², F_we: -19.20 kN}
  - {given: {wind_face: A, wind_breadth: 10 m, height: 8 m, wind_depth: 14 m}, expected: {wind_face_width: 2.000 m}}
  - {given: {wind_face: B, wind_breadth: 10 m, height: 8 m, wind_depth: 14 m}, expected: {wind_face_width: 8.000 m}}
  - {given: {wind_face: C, wind_breadth: 10 m, height: 8 m, wind_depth: 14 m}, expected: {wind_face_width: 4.000 m}}
  - {given: {wind_face: D, wind_breadth: 10 m, height: 8 m, wind_depth: 14 m}, expected: {wind_face_width: 10.000 m}}
  - {given: {wind_face: A, wind_breadth: 30 m, height: 6 m, wind_depth: 9 m}, expected: {wind_face_width: 2.400 m}}
  - {given: {wind_face: B, wind_breadth: 30 m, height: 6 m, wind_depth: 9 m}, expected: {wind_face_width: 6.600 m}}
  - {given: {wind_face: C, wind_breadth: 30 m, height: 6 m, wind_depth: 9 m}, expected: {wind_face_width: 0.000 m}}
  - {given: {wind_face: D, wind_breadth: 30 m, height: 6 m, wind_depth: 9 m}, expected: {wind_face_width: 30.000 m}}
  - {given: {wind_face: A, wind_breadth: 30 m, height: 20 m, wind_depth: 5 m}, expected: {wind_face_width: 5.000 m}}
  - {given: {wind_face: B, wind_breadth: 30 m, height: 20 m, wind_depth: 5 m}, expected: {wind_face_width: 0.000 m}}
  - {given: {wind_face: C, wind_breadth: 30 m, height: 20 m, wind_depth: 5 m}, expected: {wind_face_width: 0.000 m}}
  - {given: {wind_face: D, wind_breadth: 30 m, height: 20 m, wind_depth: 5 m}, expected: {wind_face_width: 30.000 m}}
