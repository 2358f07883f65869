format: 1
title: Actions on and just beyond the edges of their tables
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  # A density between two printed rows takes the heavier one
  - {given: {density_class: 0.301, mortar: NM_IIa}, expected: {unit_weight: 5.50 kN/m³}}
  - {given: {density_class: 0.351, mortar: NM_IIa}, expected: {unit_weight: 6.00 kN/m³}}
  - {given: {density_class: 0.401, mortar: NM_IIa}, expected: {unit_weight: 6.50 kN/m³}}
  - {given: {density_class: 0.451, mortar: NM_IIa}, expected: {unit_weight: 7.00 kN/m³}}
  - {given: {density_class: 0.501, mortar: NM_IIa}, expected: {unit_weight: 7.50 kN/m³}}
  - {given: {density_class: 0.551, mortar: NM_IIa}, expected: {unit_weight: 8.00 kN/m³}}
  - {given: {density_class: 0.601, mortar: NM_IIa}, expected: {unit_weight: 8.50 kN/m³}}
  - {given: {density_class: 0.651, mortar: NM_IIa}, expected: {unit_weight: 9.00 kN/m³}}
  - {given: {density_class: 0.701, mortar: NM_IIa}, expected: {unit_weight: 9.50 kN/m³}}
  - {given: {density_class: 0.751, mortar: NM_IIa}, expected: {unit_weight: 10.00 kN/m³}}
  - {given: {density_class: 0.801, mortar: NM_IIa}, expected: {unit_weight: 11.00 kN/m³}}
  - {given: {density_class: 0.901, mortar: NM_IIa}, expected: {unit_weight: 12.00 kN/m³}}
  - {given: {density_class: 0.30, mortar: NM_IIa}, expected: {unit_weight: out_of_scope}}
  - {given: {density_class: 1.4, mortar: DM}, expected: {unit_weight: 15.00 kN/m³}}
  - {given: {density_class: 1.401, mortar: DM}, expected: {unit_weight: 16.00 kN/m³}}
  # Guide values between the printed densities
  - {given: {density_class: 0.55}, expected: {unit_weight_guide: 6.5000 kN/m³}}
  - {given: {density_class: 0.65}, expected: {unit_weight_guide: 7.5000 kN/m³}}
  - {given: {density_class: 0.75}, expected: {unit_weight_guide: 8.5000 kN/m³}}
  - {given: {density_class: 0.85}, expected: {unit_weight_guide: 9.5000 kN/m³}}
  - {given: {density_class: 1}, expected: {unit_weight_guide: 11.000 kN/m³}}
  - {given: {density_class: 1.3}, expected: {unit_weight_guide: 14.000 kN/m³}}
  - {given: {density_class: 1.7}, expected: {unit_weight_guide: 17.500 kN/m³}}
  - {given: {partition_weight: 4 kN/m, use: C3}, expected: {q_partitions: 0.0000 kN/m²}}
  # Factors
  - {given: {role: absent, category: A}, expected: {action_factor: 0.0000}}
  - {given: {role: accompanying, category: A, full_horizontal_wind: yes}, expected: {horizontal_factor: 1.0500}}
  # Snow
  - {norm: "DIN EN 1991-1-3/NA:2019-04", given: {roof_width: 51 m}, expected: {mu_flat: 0.80100}}
  - {given: {roof_pitch: 60 °}, expected: {mu_valley: 1.6000}}
  - {given: {roof_pitch: 60.3 °}, expected: {mu_valley: out_of_scope}}
  # Wind
  - {given: {altitude: 796 m}, expected: {altitude_factor: 1.0000}}
  - {given: {altitude: 804 m}, expected: {altitude_factor: 1.0040}}
  - {given: {loaded_area: 0.995 m², h_over_d: 1, wind_face: B}, expected: {c_pe: -1.1000}}
  - {given: {loaded_area: 0.995 m², roof_pitch: 0 °, roof_zone: F}, expected: {c_pe_roof_min: -2.5000}}
  - {given: {loaded_area: 1.005 m², h_over_d: 1, wind_face: B}, expected: {c_pe: -1.0994}}
  - {given: {loaded_area: 1.005 m², roof_pitch: 0 °, roof_zone: F}, expected: {c_pe_roof_min: -2.4985}}
  - {given: {loaded_area: 9.95 m², h_over_d: 1, wind_face: B}, expected: {c_pe: -0.80065}}
  - {given: {loaded_area: 9.95 m², roof_pitch: 0 °, roof_zone: F}, expected: {c_pe_roof_min: -1.8015}}
  - {given: {loaded_area: 10.05 m², h_over_d: 1, wind_face: B}, expected: {c_pe: -0.80000}}
  - {given: {loaded_area: 10.05 m², roof_pitch: 0 °, roof_zone: F}, expected: {c_pe_roof_min: -1.8000}}
  - {given: {roof_pitch: 4.98 °, roof_zone: F}, expected: {c_pe_10_roof: -1.8000, c_pe_1_roof: -2.5000}}
  - {given: {roof_pitch: 4.98 °, roof_zone: I}, expected: {c_pe_roof_max: 0.20000}}
  - given: {roof_wind: along_ridge, roof_pitch: 20 °, roof_zone: F}
    expected: {c_pe_10_roof: -1.2333, c_pe_1_roof: -1.8333}
  - given: {roof_wind: along_ridge, roof_pitch: 50 °, roof_zone: H}
    expected: {c_pe_10_roof: -0.86667, c_pe_1_roof: -1.1333}
  - given: {roof_wind: along_ridge, roof_pitch: 75.3 °, roof_zone: H}
    expected: {c_pe_10_roof: out_of_scope, c_pe_1_roof: out_of_scope}
