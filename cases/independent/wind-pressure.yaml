format: 1
title: Profiles of the velocity pressure
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
examples:
  - {given: {wind_zone: 1, terrain: inland, z_e: 7 m}, expected: {q_p_profile: 0.48000 kN/m²}}
  - {given: {wind_zone: 1, terrain: inland, z_e: 7.01 m}, expected: {q_p_profile: 0.47700 kN/m²}}
  - {given: {wind_zone: 1, terrain: inland, z_e: 50 m}, expected: {q_p_profile: 0.98677 kN/m²}}
  - {given: {wind_zone: 1, terrain: inland, z_e: 50.01 m}, expected: {q_p_profile: 0.98888 kN/m²}}
  - {given: {wind_zone: 1, terrain: inland, z_e: 300 m}, expected: {q_p_profile: 1.5201 kN/m²}}
  - {given: {wind_zone: 1, terrain: inland, z_e: 301 m}, expected: {q_p_profile: out_of_scope}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 4 m}, expected: {q_p_profile: 0.70200 kN/m²}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 4.01 m}, expected: {q_p_profile: 0.70088 kN/m²}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 50 m}, expected: {q_p_profile: 1.3852 kN/m²}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 50.01 m}, expected: {q_p_profile: 1.3768 kN/m²}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 300 m}, expected: {q_p_profile: 1.9350 kN/m²}}
  - {given: {wind_zone: 2, terrain: coast, z_e: 301 m}, expected: {q_p_profile: out_of_scope}}
  - {given: {wind_zone: 4, terrain: north_sea_island, z_e: 2 m}, expected: {q_p_profile: 1.1000 kN/m²}}
  - {given: {wind_zone: 4, terrain: north_sea_island, z_e: 2.01 m}, expected: {q_p_profile: 1.1059 kN/m²}}
  - {given: {wind_zone: 4, terrain: north_sea_island, z_e: 300 m}, expected: {q_p_profile: 2.8625 kN/m²}}
  - {given: {wind_zone: 4, terrain: north_sea_island, z_e: 301 m}, expected: {q_p_profile: out_of_scope}}
  - {given: {wind_zone: 4, terrain_category: I, z_e: 2 m}, expected: {q_p_category: 1.0640 kN/m²}}
  - {given: {wind_zone: 4, terrain_category: I, z_e: 2.01 m}, expected: {q_p_category: 1.0734 kN/m²}}
  - {given: {wind_zone: 4, terrain_category: I, z_e: 50 m}, expected: {q_p_category: 1.9768 kN/m²}}
  - {given: {wind_zone: 4, terrain_category: I, z_e: 50.01 m}, expected: {q_p_category: out_of_scope}}
  - {given: {wind_zone: 3, terrain_category: II, z_e: 4 m}, expected: {q_p_category: 0.79900 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: II, z_e: 4.01 m}, expected: {q_p_category: 0.79263 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: II, z_e: 50 m}, expected: {q_p_category: 1.4523 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: II, z_e: 50.01 m}, expected: {q_p_category: out_of_scope}}
  - {given: {wind_zone: 3, terrain_category: III, z_e: 8 m}, expected: {q_p_category: 0.70500 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: III, z_e: 8.01 m}, expected: {q_p_category: 0.70201 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: III, z_e: 50 m}, expected: {q_p_category: 1.2385 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: III, z_e: 50.01 m}, expected: {q_p_category: out_of_scope}}
  - {given: {wind_zone: 3, terrain_category: IV, z_e: 16 m}, expected: {q_p_category: 0.61100 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: IV, z_e: 16.01 m}, expected: {q_p_category: 0.62409 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: IV, z_e: 50 m}, expected: {q_p_category: 0.98419 kN/m²}}
  - {given: {wind_zone: 3, terrain_category: IV, z_e: 50.01 m}, expected: {q_p_category: out_of_scope}}
  - {given: {altitude: 790 m}, expected: {altitude_factor: 1.0000}}
  - {given: {altitude: 800 m}, expected: {altitude_factor: 1.0000}}
  - {given: {altitude: 810 m}, expected: {altitude_factor: 1.0100}}
  - {given: {altitude: 1100 m}, expected: {altitude_factor: 1.3000}}
  - {given: {altitude: 1101 m}, expected: {altitude_factor: out_of_scope}}
  - {given: {wind_zone: 2, altitude: 1000 m, height: 20 m, terrain: inland}, expected: {q_p: 1.0800 kN/m²}}
  - {given: {wind_zone: 2, altitude: 1000 m, height: 20 m, terrain: inland, wind_method: profile}, expected: {q_p: 1.0282 kN/m²}}
  - given: {wind_zone: 2, altitude: 1000 m, height: 20 m, terrain_category: II, wind_method: category}
    expected: {q_p: 1.1607 kN/m²}
  - {given: {wind_zone: 1, terrain: coast, altitude: 5 m, height: 8 m}, expected: {q_p: out_of_scope}}
