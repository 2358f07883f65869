format: 1
title: Reversed wind that accompanies in full
source: {independent: The arithmetic stands in the comments.}
norms: [DIN EN 1996-1-1/NA]
verify: [consistency]
options: {full_horizontal_wind: yes}
walls:
  - id: W1
    actions:
      - {id: G, category: permanent, n_head: 50 kN/m}
      - {id: Q, category: A, n_head: 20 kN/m}
      - {id: W, category: wind, H_head: 10 kN}
expected:
  W1/persistent:G+Q*+W_rev: {V_Ed: -15.00 kN}  # −1.5 · 10
  W1/characteristic:G+Q*+W_rev: {V_Ed: -6.000 kN}  # −0.6 · 10
