baunetzwissen-aerated-concrete:
  title: Tragfähigkeit von Porenbeton
  publisher: Baunetz Wissen
  url: https://www.baunetzwissen.de/mauerwerk/fachwissen/baukonstruktion/tragfaehigkeit-von-porenbeton-162720
calduran-values:
  title: Werte zur Berechnung
  publisher: Calduran
  url: https://www.calduran.de/beratung-wertezurberechnung
carden-bonds:
  title: Mauerwerksverbände
  publisher: sv-carden.de
  url: http://sv-carden.de/bvdmus_mw_verbaende.html
dgfm-standards:
  title: Nationale Normung
  publisher: DGFM
  url: https://www.dgfm.de/mauerwerksbau/nationale-normung
die-xmau-shear:
  title: "Programmdokumentation XMAU: Schubspannungsnachweis DIN 1053-1"
  publisher: D.I.E. Software
  url: https://die.de/dokumentation/gfx_apps/xmau/technik/schubspannungsnachweis_din_1053_1.html
die-xmau-stress:
  title: "Programmdokumentation XMAU: Zulässige Normalspannung DIN 1053-1"
  publisher: D.I.E. Software
  url: https://die.de/dokumentation/gfx_apps/xmau/technik/zulaessige_normalspannung_din_1053_1.html
domapor-overlap:
  title: Überbindemaße
  publisher: Domapor
  url: http://domapor.de/shortcodes/ks-informationen/uberbindemase
eurocode-us-eccentricity:
  title: Out-of-plane eccentricity, general
  publisher: eurocode.us
  url: https://www.eurocode.us/masonry-structures-eurocode-6/outofplane-eccentricity-general.html
frilo-stress-block:
  title: Hinweis zur Rücksetzregel
  publisher: FRILO Software
  url: https://staging.frilo.eu/?p=19666
windimnet-limits:
  title: Programmhilfe Mauerwerk, 000
  publisher: windimnet.de
  url: http://www.windimnet.de/mauerwerk/mauerwerk_000_info.txt
windimnet-piers:
  title: Programmhilfe Mauerwerk, 006
  publisher: windimnet.de
  url: http://www.windimnet.de/mauerwerk/mauerwerk_006_info.txt
windimnet-node-moments:
  title: Programmhilfe Mauerwerk, 911
  publisher: windimnet.de
  url: http://www.windimnet.de/mauerwerk/mauerwerk_911_info.txt
ziegel-din-1053-1:
  title: Bemessung von Ziegelmauerwerk nach DIN 1053-1
  publisher: Arbeitsgemeinschaft Mauerziegel
  url: https://issuu.com/wienerberger/docs/1099481438160/37
