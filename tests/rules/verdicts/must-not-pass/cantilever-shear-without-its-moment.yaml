# 5 kN/m on a cantilever of 2 m means 5 kNm/m, and it tips at 20 · 0.12 = 2.4 kNm/m.
format: 1
building: {height: 10 m}
walls:
  - {id: W, position: interior, unit: KS, strength_class: 12, mortar: NM IIa, t: 24 cm, a: 24 cm, l: 4 m, h: 2 m,
     held_sides: 1, end_support: no,
     n_Ed: 20 kN/m, m_Ed: 0.5 kNm/m, v_Ed: 5 kN/m}
