- defines: free_standing
  clause: 5.5.1.2
  formula: is_cantilever

- defines: slab_restrains
  clause: 5.5.1.2
  branches:
    - when: t >= 125 [mm]
      formula: slab == 'concrete' and t_node >= 2 / 3 * t
    - when: t < 125 [mm]
      formula: slab == 'concrete' and t_node >= 100 [mm]

- defines: rho_2
  clause: 5.5.1.2
  branches:
    - when: slab_restrains
      formula: rho_2_restrained
    - when: not slab_restrains
      formula: 1

- defines: rho_2_restrained
  clause: 5.5.1.2
  branches:
    - when: e_i(section='head') <= t / 6
      formula: 0.75
    - when: e_i(section='head') > t / 6
      evidence: recalled
      formula: min(0.75 + 0.25 * (e_i(section='head') - t / 6) / (t / 6), 1)

# Which edges count, and α_3 and α_4, are as in DIN EN 1996-3/NA.
- defines: h_ef
  clause: 5.5.1.2
  branches:
    - when: held_sides == 1
      evidence: recalled
      formula: 2 * h * sqrt((1 + 2 * n_Ed(section='head') / n_Ed(section='foot')) / 3)
    - when: held_sides != 1 and effective_sides == 3
      evidence: recalled
      formula: max(rho_2 * h / (1 + (alpha_3 * rho_2 * h / (3 * b))**2), 0.3 * h)
    - when: held_sides != 1 and effective_sides == 4 and alpha_4 * h / b <= 1
      evidence: recalled
      formula: rho_2 * h / (1 + (alpha_4 * rho_2 * h / b)**2)
    - when: held_sides != 1 and effective_sides == 4 and alpha_4 * h / b > 1
      evidence: recalled
      formula: b / (2 * alpha_4)
    - when: otherwise
      formula: rho_2 * h
