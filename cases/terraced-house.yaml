# The earthquake proof without a calculation. Try `--set seismic_zone=2`: x then lacks shear walls,
# and that zone also asks for regularity and for the strength of the units along the wall.
format: 1
title: Reihenhaus, Erdbebennachweis durch konstruktive Regeln
norms: [DIN 4149:2005-04]

site:
  seismic_zone: 1
  ground: B-R

building:
  importance: II
  L_x: 5.97 m
  L_y: 11.49 m
  cellar: yes
  cellar_stiff_box: yes       # or give cellar_stiffness_ratio
  attic: yes
  attic_light: yes            # or give attic_mass_ratio

judgements:
  masonry_shear_walls: yes
  approved_materials: yes
  seismic_design_principles: yes
  rigid_floors: yes
  cellar_on_one_level: yes
  compact_plan: yes
  centres_close: yes
  torsionally_stiff: yes
  shear_walls_loaded: yes

shared:
  storeys:
    h_storey: 2.84 m
  walls:
    t: 17.5 cm
    h_ef: 2.62 m              # the clear height, not reduced
    strength_class: 12

storeys:                      # between cellar and attic
  - id: EG
  - id: OG

walls:
  - {id: W1, orientation: x, l: 0.74 m}
  - {id: W2, orientation: x, l: 0.99 m}
  - {id: W3, orientation: y, l: 11.32 m}
  - {id: W4, orientation: x, l: 0.99 m}
  - {id: W5, orientation: x, l: 0.99 m}
  - {id: W6, orientation: x, l: 0.97 m}
  - {id: W7, orientation: y, l: 11.14 m}
  - {id: W8, orientation: x, l: 2.00 m}
  - {id: W9, orientation: x, l: 2.00 m}

source: {source: ks-earthquake, place: Tafel 5 and 6}
expected_verdict: pass
expected:
  site: {a_g: 0.4 m/s², soil_factor: 1.25}
  building:
    gamma_I: 1.0
    site_acceleration: 0.5 m/s²
    plan_aspect: 0.52
    A_plan: 68.6 m²
    n_full_storeys: 2
    n_full_storeys_max: 4
    h_storey_max: 2.84 m
  x:
    l_ay: 1.240 m
    long_wall_share: 0.29
    k: 1
    a_limit_1: 0.59 m/s²
    shear_wall_ratio_required: 0.02
    A_shear_required: 1.37 m²
    A_shear:
      printed: 1.51 m²
      instead: 1.519 m²
      reason: The source adds up rounded terms.
  y:
    l_ay: 11.23 m
    long_wall_share: 1.00
    k_unlimited: 3.31
    k: 2
    a_limit_1: 1.18 m/s²
    A_shear_required: 1.37 m²
    A_shear: 3.93 m²
  W1: {A: 0.13 m², counts_as_shear_wall: yes}
