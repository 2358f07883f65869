format: 1
title: Two like walls and a slab strip along y, solved as an antisymmetric portal
norms: [DIN 4149:2005-04, DIN 1053-100:2007-09]
source:
  independent: >-
    The values were worked out by a language model from the clauses, partly with the rule in view, using a script
    that was not kept. They catch edits, not misreadings, and cannot be rerun.
building: {torsion_surcharge: 1, regular_plan: no, first_mode_suffices: yes, EI_strip: 20 MNm², EA_strip: 6000 MN}
shared:
  walls: {orientation: y, t: 24 cm, l: 3 m, E: 5000 N/mm², EI_wall: 2000 MNm², r_wall: 4 m, share_seismic: 0.25}
storeys: [{id: EG, h_storey: 3 m, F_seismic: 200 kN}]
walls:
  - {id: Y1, y: 2 m, frame_action: yes}
  - {id: Y2, y: 8 m, frame_action: yes}
  - {id: Y3, y: 14 m}
given:
  Y1/x: {N_component: 1 kN}
expected:
  building: {frame_beams: open}
  Y1/y: {V_component: 50.000 kN, M_component: 147.82 kNm, N_component: 0.72685 kN, N_seismic: 1.0268 kN}
