# The concentrated loads of a wall together, as a line load at mid-height and at the foot.

- defines: bearing_start
  clause: 6.1.3
  evidence: recalled
  branches:
    - when: has_several_bearings and bearing_end == 'second'
      formula: l - a_1 - l_b
    - when: otherwise
      formula: a_1

- defines: spread_start
  clause: 6.1.3
  evidence: recalled
  branches:
    - when: section == 'foot'
      formula: max(bearing_start - 2 * l_spread, 0 [m])
    - when: section != 'foot'
      formula: max(bearing_start - l_spread, 0 [m])

- defines: spread_end
  clause: 6.1.3
  evidence: recalled
  branches:
    - when: section == 'foot'
      formula: min(bearing_start + l_b + 2 * l_spread, l)
    - when: section != 'foot'
      formula: min(bearing_start + l_b + l_spread, l)

# Of each other load, the part that falls within this load's spread.
- defines: n_beside
  clause: 6.1.3
  evidence: recalled
  formula: >-
    sum(N_Edc * max(min(spread_end, this(spread_end)) - max(spread_start, this(spread_start)), 0 [m])
    / (spread_end - spread_start) for bearing if bearing != this(bearing)) / (spread_end - spread_start)

- defines: bearing_offset
  clause: 6.1.3
  evidence: recalled
  branches:
    - when: bearing_face == 'first'
      formula: e_b
    - when: bearing_face == 'second'
      formula: -e_b

# Two beams that lie end to end across the wall share no area.
- defines: N_beside
  clause: 6.1.3
  evidence: recalled
  formula: >-
    sum(N_Edc * max(min(bearing_start + l_b, this(bearing_start + l_b)) - max(bearing_start, this(bearing_start)), 0 [m])
    / l_b for bearing if bearing != this(bearing) and (t_b + this(t_b)) / 2 > abs(bearing_offset - this(bearing_offset)))

- defines: n_bearings
  clause: 6.1.3
  evidence: recalled
  formula: max(N_Edc / (spread_end - spread_start) + n_beside for bearing)

- defines: n_Rd_bearings
  clause: 6.1.3
  evidence: recalled
  branches:
    - when: section == 'middle'
      formula: n_Rd(e_m=max(e_m_spread for bearing))
    - when: section != 'middle' and free_standing
      formula: n_Rd
    - when: section != 'middle' and not free_standing
      formula: n_Rd(e_load=m_section / (n_Ed + n_bearings))
