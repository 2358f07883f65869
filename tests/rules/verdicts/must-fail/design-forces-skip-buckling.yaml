# A wall with design forces in its plane still owes its slenderness: h/t = 34.8 > 27.
format: 1
walls:
- {id: W1, position: interior, unit: KS P, strength_class: 12, mortar: DM, t: 11.5 cm, l: 3 m, h: 4.0 m, held_sides: 2,
  slab: timber, N_Ed: 1100 kN, M_Ed: 50 kNm, V_Ed: 10 kN}
