- limits: load_triangle
  clause: Sturzlasten
  title: {de: Gewölbewirkung über dem Sturz, en: Arching above the lintel}
  way_on:
    de: Ohne Gewölbe trägt der Sturz alle Lasten über seiner Stützweite. Geben Sie lintel_G und lintel_Q an.
    en: Without an arch the lintel carries all loads above its span. Give lintel_G and lintel_Q.
  conditions:
    - check: lintel_arching
      title: {de: Gewölbe kann sich ausbilden, en: An arch can form}
      condition: arching

- defines: triangle_height
  clause: Sturzlasten
  formula: lintel_span / 2 * tan(60 [°])

- defines: triangle_weight
  clause: Sturzlasten
  formula: g_masonry_above * lintel_span * triangle_height / 2

- defines: slab_loaded_length
  clause: Sturzlasten
  formula: lintel_span * max(1 - slab_height / triangle_height, 0)

- defines: point_counts
  clause: Sturzlasten
  formula: 0 [m] <= point_position <= lintel_span and point_height <= triangle_height + 250 [mm]

- defines: point_in_triangle
  clause: Sturzlasten
  formula: point_height <= min(point_position, lintel_span - point_position) * tan(60 [°])

- defines: point_spread
  clause: Sturzlasten
  formula: 2 * point_height / tan(spread_angle)

- defines: point_masonry
  clause: Sturzlasten
  branches:
    - when: point_in_triangle
      formula: 0 [kN]
    - when: not point_in_triangle
      formula: g_masonry_above * point_spread * point_height / 2

- defines: lintel_G
  clause: Sturzlasten
  requires: load_triangle
  formula: >-
    g_lintel * lintel_span + triangle_weight + slab_reaction_G * slab_loaded_length
    + sum(point_G + point_masonry for point_load if point_counts)

- defines: lintel_Q
  clause: Sturzlasten
  requires: load_triangle
  formula: slab_reaction_Q * slab_loaded_length + sum(point_Q for point_load if point_counts)

- proof: flat-lintel-limits
  clause: Flachstürze
  title:
    de: Anwendungsgrenzen von Flachstürzen, ohne Tragfähigkeit
    en: Limits of flat lintels, without their resistance
  of: lintel
  checks:
    - check: flat_lintel_span
      title: {de: Stützweite bis 3 m, en: Span up to 3 m}
      demand: lintel_span
      capacity: 3 [m]
    - check: flat_lintel_single_span
      title: {de: Einfeldträger, en: Single span}
      condition: single_span
    - check: flat_lintel_static_loads
      title: {de: Vorwiegend ruhende Belastung, en: Predominantly static loads}
      condition: static_loads
    - check: flat_lintel_chord
      title: {de: Keine Einzellast unmittelbar auf dem Zuggurt, en: No point load directly on the tension chord}
      condition: all(point_height > 0 [m] for point_load if point_counts)
