# The claimed simplified check fails (n_Rd = 226 < n_Ed = 319 kN/m); the wall itself passes by the general
# method.
format: 1
building: {height: '11,30 m'}
walls:
- {id: W1, position: exterior, t: 24 cm, l: '4,00 m', h: '2,60 m', held_sides: 2, unit: KS L, strength_class: 12, mortar: NM
    IIa, g_wall: '4,5 kN/m²', slab: concrete, t_slab: 18 cm, E_slab: 31000 N/mm², l_f: '4,80 m', a: 24 cm, end_support: true,
  top_storey: true, g_k: '6,0 kN/m²', q_k: '2,7 kN/m²', imposed_category: A, n_G_head: 170 kN/m, n_Q_head: 30 kN/m, w_k: '0,8
    kN/m²'}
submitted:
  W1: {f_d: 2.83 N/mm², vertical_resistance: ok}
