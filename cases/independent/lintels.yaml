format: 1
title: Loads on lintels and the limits of flat lintels
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
verify: [flat-lintel-limits]
shared:
  lintels:
    single_span: yes
    static_loads: yes
    arching: yes
    g_masonry_above: 4 kN/m²
    g_lintel: 0.5 kN/m
    slab_reaction_G: 12 kN/m
    slab_reaction_Q: 5 kN/m
lintels:
  - id: S1
    lintel_span: 2 m
    slab_height: 0.5 m
    point_loads:
      - {id: inside, point_G: 10 kN, point_Q: 4 kN, point_position: 0.6 m, point_height: 1.03 m}
      - {id: over_apex, point_G: 6 kN, point_Q: 2 kN, point_position: 1 m, point_height: 1.98 m}
      - {id: right_edge, point_G: 3 kN, point_Q: 1 kN, point_position: 2 m, point_height: 0.5 m}
      - {id: left_edge, point_G: 2 kN, point_Q: 1 kN, point_position: 0 m, point_height: 0.4 m}
      - {id: too_high, point_G: 50 kN, point_Q: 9 kN, point_position: 1 m, point_height: 1.983 m}
      - {id: right, point_G: 50 kN, point_Q: 9 kN, point_position: 2.01 m, point_height: 0 m}
      - {id: left, point_G: 50 kN, point_Q: 9 kN, point_position: -0.01 m, point_height: 1 m}
  - {id: S2, lintel_span: 3 m, slab_height: 2.7 m}
  - id: S3
    lintel_span: 3.01 m
    single_span: no
    static_loads: no
    arching: no
    slab_height: 0.5 m
    point_loads:
      - {id: on_chord, point_G: 5 kN, point_Q: 0 kN, point_position: 1 m, point_height: 0 m}
expected_verdict: fail
expected:
  S1:
    triangle_height: 1.7321 m
    slab_loaded_length: 1.4226 m
    lintel_G: 56.001 kN
    lintel_Q: 15.113 kN
    flat_lintel_span: 0.667
    flat_lintel_single_span: pass
    flat_lintel_static_loads: pass
    flat_lintel_chord: pass
  S2:
    lintel_G: 17.088 kN
    lintel_Q: 0.000 kN
    flat_lintel_span: pass
    flat_lintel_chord: pass
  S3:
    lintel_G: out_of_scope
    lintel_Q: out_of_scope
    flat_lintel_span: fail
    flat_lintel_single_span: fail
    flat_lintel_static_loads: fail
    flat_lintel_chord: fail
