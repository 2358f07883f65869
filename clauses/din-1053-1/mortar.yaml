- clause: Mörtelgruppe I
  title: {de: Grenzen der Mörtelgruppe I, en: Limits of mortar group I}
  summary:
    de: >-
      Mörtelgruppe I ist nur für Wände ab 240 mm in Gebäuden mit höchstens zwei Vollgeschossen zulässig, und
      nicht für Kellerwände.
    en: >-
      Mortar group I is permitted only in walls from 240 mm in buildings of at most two full storeys, and not in
      cellar walls.
  evidence: recalled
