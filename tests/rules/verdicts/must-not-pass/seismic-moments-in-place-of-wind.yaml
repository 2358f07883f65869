# The moments of an earthquake do not replace the missing wind on a slender exterior wall.
format: 1
building: {height: 10 m}
walls:
  - {id: W, unit: KS P, strength_class: 12, mortar: DM, held_sides: 2, slab: concrete, t_slab: 18 cm,
     E_slab: 31000 N/mm², top_storey: no, g_k: 6 kN/m², g_wall: 4.5 kN/m², position: exterior, t: 17.5 cm,
     a: 17.5 cm, l: 3 m, h: 3.4 m, end_support: yes, l_f: 3.5 m, q_k: 2.7 kN/m², n_Gk: 60 kN/m, n_Qk: 15 kN/m,
     m_Ed: 1.5 kNm/m, v_Ed: 1.8 kN/m, situation: seismic}
