format: 1
title: Methods that hold for some design situations only
norms: [DIN EN 1996-3/NA:2019-12]
source: {independent: tests/reference reproduces all values.}
examples:
  - {given: {situation: accidental}, expected: {cellar_situation: pass, simplified_situation: pass}}
  - {given: {situation: characteristic}, expected: {cellar_situation: fail, simplified_situation: fail}}
