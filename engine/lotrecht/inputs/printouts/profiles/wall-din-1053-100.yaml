# "Bemessung einer Mauerwerkswand nach DIN 1053-100": one wall between two slabs, by the 5 % rule.
format: 1
title: wall-din-1053-100
recognise: [Wanddicke d_w, Extremale Bemessungsgrößen im GZT]
new_wall: "Abmessungen:"
verify: [vertical-general]

inputs: [rho_2, slab_load, slab_load_below]
results: [f_k, E, f_vk0, f_bz, n_Ed, m_Ed]
words: {A/B: A, C/D: C}

# For the least force the program lowers only the permanent load on the head.
combinations:
  max: persistent:G+G_slab+G_wall+Q*+Q_below
  min: persistent:G_inf+G_slab+G_wall+Q*+Q_below

loads: [ständige Einwirkung, veränderliche Einwirkung, außergewöhnliche Einwirkung]

lines:
  - match: gehaltene {position}
  - match: Wandlänge l_w = {l}
  - match: Wandhöhe h_w = {h}
  - match: Wanddicke d_w = {t}
    assumes: {a: t}
    because:
      de: Das Programm lässt die Decken voll aufliegen.
      en: The program lets the slabs bear in full.
  - match: "{unit} ({*}) SFK {strength_class}"
  - match: Leichtmauermörtel {mortar} (Stoßfugen
  - match: (Stoßfugen {head_joints})
  - match: Einfeldrahmen l_1 = {l_f}
    sets: {end_support: yes}
  - match: Einfeldträger l_1 = {l_f}
  - match: Knicklänge h_k = {rho_2} · h_w
    assumes: {held_sides: 2}
    because:
      de: Der gedruckte Beiwert ersetzt die seitliche Halterung.
      en: The printed factor stands in for held vertical edges.
  - match: Vereinfachte Berechnung der Knotenmomente ({#}%-Regel)
    assumes: {middle_moment_ratio: 0.5, top_storey: no}
    because:
      de: Das Programm teilt das Knotenmoment auf zwei Wände auf und setzt in Wandmitte die Hälfte an.
      en: The program shares the node's moment between two walls, and takes half at mid-height.
  - match: Lasten auf den angrenzenden Deckenfeldern
    assumes: {wind_across_negligible: yes}
    because:
      de: Dieses Profil liest keine Querlasten.
      en: This profile reads no lateral loads.

  # Loads. Slab j lies on the wall, slab k below it.
  - match: "{#}: Decke j Feld 1 q = {slab_load} ständige Einwirkung"
    action: G_slab
    sets: {category: permanent}
  - match: "{#}: Decke k Feld 1 q = {slab_load_below} ständige Einwirkung"
    action: G_slab
    sets: {category: permanent}
  - match: "{#}: Decke j Feld 1 q = {slab_load} veränderliche Einwirkung (Kat. {category})"
    action: Q
    assumes: {slab_load_below: 0 kN/m²}
    because:
      de: Die Nutzlast der unteren Decke ist Q_below.
      en: The imposed load of the lower slab is Q_below.
  - match: "{#}: Decke k Feld 1 q = {slab_load_below} veränderliche Einwirkung (Kat. {category})"
    action: Q_below
    assumes: {n_head: 0 kN/m}
    because:
      de: Die Nutzlast am Wandkopf gehört zu Q.
      en: The imposed load on the head belongs to Q.
  - match: "{#}: p_z = {n_head} ständige Einwirkung"
    action: G
    sets: {category: permanent}
  - match: "{#}: p_z = {n_head} veränderliche Einwirkung (Kat. {category})"
    action: Q
  - match: Wichte γ_w = {unit_weight}
    assumes: {g_plaster: 0 kN/m²}
    because:
      de: Das Programm rechnet ohne Putz.
      en: The program adds no plaster.
  - match: Wichte γ_w = {#}
    action: G_wall
    sets: {category: wall_weight}

  # Results
  - {match: "min A_o = {n_slab_Ed}", at: min}
  - {match: "max A_o = {n_slab_Ed}", at: max}
  - {match: "min A_u = {n_slab_below_Ed}", at: min}
  - {match: "max A_u = {n_slab_below_Ed}", at: max}
  - {match: "min N_o,m,u = {n_head_Ed}", at: min}
  - {match: "max N_o,m,u = {n_head_Ed}", at: max}
  - {match: "min N_m = {n_self_Ed}", at: middle/min}
  - {match: "max N_m = {n_self_Ed}", at: middle/max}
  - {match: "min N_u = {n_self_Ed}", at: foot/min}
  - {match: "max N_u = {n_self_Ed}", at: foot/max}
  - {match: "min M_o = {m_Ed}", at: head/min}
  - {match: "max M_o = {m_Ed}", at: head/max}
  - {match: "min M_m = {m_Ed}", at: middle/min}
  - {match: "max M_m = {m_Ed}", at: middle/max}
  - {match: "min M_u = {m_Ed}", at: foot/min}
  - {match: "max M_u = {m_Ed}", at: foot/max}
  - match: "{category}: Ψ_0 = {psi_0} Ψ_1 = {psi_1} Ψ_2 = {psi_2}"
    actions_by: category
  - match: normale Bemessungssituation (γ_M = {gamma_M})
  - match: Querschnitts A = {A}
  - match: Knicklänge h_k = h_w = {h_ef}
  - match: Knicklänge h_k = {#} · h_w = {h_ef}
  - match: λ_s = h_k / d_w = {slenderness}
  - match: φ_∞ = {phi_inf}
  - match: λ_c = {lambda_c}

# The forces are printed in kN and hold for one metre of wall.
tables:
  - head: SFK MG f_k MN/m² η γ_M f_d MN/m² E_M MN/m² f_bk MN/m² f_vk0 MN/m² f_bz MN/m²
    rows:
      - match: >
          {strength_class} {mortar} {f_k MN/m²} {zeta} {gamma_M} {f_d MN/m²} {E MN/m²}
          {f_bk MN/m²} {f_vk0 MN/m²} {f_bz MN/m²}

  - head: LF N_Ed kN M_Ed kNm e cm Φ_s N_Rd kN U Bemerkung
    rows:
      - match: "{n_Ed kN/m} {m_Ed kNm/m} {e_i cm} {phi_i} {n_Rd kN/m} {compression_across} {*}"
        labels:
          head/max: [o 1, o 7, o 13]
          foot/max: [u 2, u 8, u 14]
          head/min: [o 4, o 10, o 25]
          foot/min: [u 5, u 11, u 26]
      - match: "{n_Ed kN/m} {m_Ed kNm/m} {e_i cm} {phi_i} {n_Rd_section kN/m} {compression_middle} {*}"
        labels:
          middle/max: [m 3, m 9, m 15]
          middle/min: [m 6, m 12, m 27]

  - head: LF N_Ed kN M_Ed kNm e_m cm Φ_m N_Rd kN U Bemerkung
    rows:
      - match: "{n_Ed kN/m} {m_Ed kNm/m} {e_mk cm} {phi_m} {n_Rd kN/m} {compression_across} {*}"
        labels:
          middle/max: [m 1, m 3]
          middle/min: [m 2, m 4]
