# A shear wall as a cantilever under wind, and the same wall restrained by the slabs (Annex NA.K).
format: 1
title: Aussteifende Innenwand
norms: [DIN EN 1996-1-1/NA:2019-12, DIN EN 1996-3/NA:2019-12]

building:
  height: 8,40 m

shared:
  walls:
    position: interior
    unit: KS P
    strength_class: 12
    mortar: DM
    head_joints: unfilled
    t: 24 cm
    l: 3,00 m
    h: 2,75 m
    held_sides: 2
    slab: concrete
    end_support: no
    a: 24 cm
    l_f: 4,60 m
    q_k: 2,70 kN/m²
    N_Gk: 320 kN              # all forces at the foot of the wall
    N_Qk: 90 kN
    imposed_category: A
    V_Wk: 35 kN

walls:
  - id: Kragarm
    M_Wk: 190 kNm
  - id: Eingespannt
    shear_model: restrained
    psi_v: 1,0                # the slab centres the load at the head

source: {independent: tests/reference reproduces all values.}
expected_verdict: pass
expected:
  Kragarm: {compression_in_plane: 0.2884, shear_in_plane: 0.4529}
  Eingespannt: {compression_in_plane: 0.2256, shear_in_plane: 0.4261}
