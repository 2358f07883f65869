- defines: A
  clause: Querschnitt
  formula: l * t

- defines: slenderness
  clause: Querschnitt
  formula: h_ef / t

# The simplified methods for the whole wall or pier, as the norms write them.
- defines: N_Ed_wall
  clause: Querschnitt
  formula: n_Ed * l

- defines: N_Rd_wall
  clause: Querschnitt
  formula: n_Rd * l

# No cross wall holds a pier in this direction.
- defines: h_ef_weak_axis
  clause: Querschnitt
  evidence: recalled
  formula: h_ef(t=l, a=l, held_sides=min(held_sides, 2))
