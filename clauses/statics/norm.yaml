norm: Baustatik
title: {de: Geometrie und Statik ohne Normbezug, en: Geometry and statics that belong to no norm}
rank: 90
folders: [model]
editions:
  - edition: general
    din: unknown
    authorities: unknown
    in_force: true
