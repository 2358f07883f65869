format: 1
title: The simplified proof, passing and failing
source: {independent: "Worked from the published formulas without the engine; the comments show the sums."}
verify: [vertical-simplified]
building:
  height: 9 m
shared:
  walls:
    position: exterior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 17.5 cm
    a: 17.5 cm
    l: 4 m
    h: 2.5 m
    l_f: 5 m
    q_k: 2.7 kN/m²
    f_k: 5 N/mm²
    n_Gk: 200 kN/m
    n_Qk: 40 kN/m
    n_Gk_min: 20 kN/m
    w_k: 0.8 kN/m²
walls:
  - {id: sound}
  - {id: overloaded, n_Gk: 230 kN/m}
  - {id: light, n_Gk_min: 8 kN/m}
  - {id: leaf, position: inner_leaf, n_Gk_min: 8 kN/m}
  - {id: party, position: party_wall, n_Gk_min: 8 kN/m}
  - {id: gable, end_support: no, n_Gk_min: 8 kN/m}
  - {id: bent, m_Ed: 9 kNm/m}
  - id: pushed
    actions:
      - {id: E, category: permanent, lateral_load: 8 kN/m²}
expected_verdict: fail
expected:
  # n_Rd = 358.85 kN/m; the wind needs 3 · 1.2 · 2.5² / (16 · (0.175 - 2.5 / 300)) = 8.4375 kN/m
  sound: {vertical_resistance: 0.9196, minimum_load_wind: 0.42188}
  overloaded: {vertical_resistance: fail}
  light: {vertical_resistance: pass, minimum_load_wind: fail}
  leaf: {minimum_load_wind: fail}
  party: {minimum_load_wind: not_applicable}
  gable: {minimum_load_wind: fail}
  bent: {n_Rd: out_of_scope}
  pushed: {n_Rd: out_of_scope}
