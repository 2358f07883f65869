"""Kinds of unit, and the tables of compressive strength in N/mm².

DIN EN 1996-3/NA, Annex NA.D: NA.D.1 to 3 after MauerWerk – Das Lehrportal, the thin-layer tables
after the Ytong/Silka Baubuch, the others after a digest of German handbooks.
DIN 1053-100: after Erdbebensicheres Bauen for classes 10 to 28; the other cells are recalled.
DIN 1053-1: Tabelle 4a and 4b after xlstatik.de.
"""

import re

from reference.state import OutOfScope

# Material and perforation. That KS L-P and KS L-R count as hollow blocks, the lower of the two
# classes that they may have, is the convention of the cases.
UNITS = {
    "MZ": ("clay", "solid"),
    **dict.fromkeys(("HLZ", "HLZE", "HLZW", "LLZ", "PHLZ"), ("clay", "perforated")),
    **dict.fromkeys(("T1", "T2", "T3", "T4"), ("clay", "perforated")),
    **dict.fromkeys(("KS", "KSP", "KSXL", "KSXLN"), ("calcium_silicate", "solid")),
    **dict.fromkeys(("KSL", "KSXLE"), ("calcium_silicate", "perforated")),
    **dict.fromkeys(("KSLR", "KSLP"), ("calcium_silicate", "hollow")),
    **dict.fromkeys(("PP", "PPE"), ("aerated", "solid")),
    "HBL": ("lightweight", "hollow"),
    **dict.fromkeys(("V", "VBL"), ("lightweight", "solid")),
    "VBLS": ("lightweight", "perforated"),
    "HBN": ("concrete", "hollow"),
    **dict.fromkeys(("VN", "VBN"), ("concrete", "solid")),
}
MORTARS = {"NMI": "M1", "NMII": "M2.5", "NMIIA": "M5", "NMIII": "M10", "NMIIIA": "M20"}
GENERAL_PURPOSE = ("M2.5", "M5", "M10", "M20")


def unit_key(name):
    return re.sub(r"^HLZ(?=T\d)", "", re.sub(r"[ _-]", "", name.upper()))


def mortar_key(name):
    key = re.sub(r"[ _-]", "", name.upper())
    return MORTARS.get(key, key)


def table(classes, rows):
    """{(mortar, class): value} from a row of text for each mortar; "-" is an empty cell."""
    return {
        (mortar, int(strength)): float(cell)
        for mortars, row in rows.items()
        for mortar in mortars.split()
        for strength, cell in zip(classes.split(), row.split(), strict=True)
        if cell != "-"
    }


def look_up(cells, key):
    if key not in cells:
        raise OutOfScope(f"no tabulated value for {key}")
    return cells[key]


CLASSES = "4 6 8 10 12 16 20 28 36 48 60"
D1 = table(
    CLASSES,
    {
        "M2.5": "2.1 2.7 3.1 3.5 3.9 4.6 5.3 5.3 5.3 5.3 5.3",
        "M5": "2.4 3.1 3.9 4.5 5.0 5.9 6.7 6.7 6.7 6.7 6.7",
        "M10": "2.9 3.7 4.4 5.0 5.6 6.6 7.5 9.2 10.6 12.5 14.3",
        "M20": "- - - 5.6 6.3 7.4 8.4 10.3 11.9 14.1 16.0",
    },
)
D1_HLZE = {(m, c): f for (m, c), f in D1.items() if m in ("M5", "M10") and 8 <= c <= 20}
D2 = table(
    "4 6 8 10 12 16 20",
    {
        "M2.5": "1.7 2.2 2.5 2.8 3.1 3.7 4.2",
        "M5": "2.0 2.5 3.2 3.6 4.0 4.7 5.4",
        "M10": "2.3 2.9 3.5 4.0 4.5 5.3 6.0",
        "M20": "2.6 3.3 4.0 4.5 5.0 5.9 6.7",
    },
)
D2_BRACKETED = {(m, c): D2[m, min(c, 12)] for m, c in D2}
D3 = table(
    CLASSES,
    {
        "M2.5": "2.8 3.6 4.2 4.8 5.4 6.4 7.2 8.8 10.2 10.2 10.2",
        "M5": "- 4.0 4.7 5.4 6.0 7.1 8.1 9.9 11.4 11.4 11.4",
        "M10": "- - - 6.0 6.7 8.0 9.1 11.0 12.7 15.1 15.1",
        "M20": "- - - - 7.5 8.9 10.1 12.4 14.3 16.9 16.9",
    },
)
D4_XL = table(CLASSES, {"DM": "2.9 4.0 5.0 6.0 9.4 11.2 12.9 16.0 16.0 16.0 16.0"})
D4_XL_N = table(CLASSES, {"DM": "2.9 4.0 5.0 6.0 7.0 8.8 10.5 13.8 13.8 13.8 13.8"})
D4_P = table(CLASSES, {"DM": "2.9 4.0 5.0 6.0 7.0 8.8 10.5 13.8 16.8 16.8 16.8"})
D4_L_P = table(CLASSES, {"DM": "2.9 3.7 4.4 5.0 5.6 6.6 7.6 7.6 7.6 7.6 7.6"})
# For LM 21 from class 12 the sources have 2.8 and 3.0.
D5 = table(
    "2 4 6 8 10 12 16 20 28",
    {"LM21": "1.2 1.6 2.2 2.5 2.8 2.8 2.8 2.8 2.8", "LM36": "1.3 2.2 2.9 3.3 3.3 3.3 3.3 3.3 3.3"},
)
D6_HOLLOW = table(
    "2 4 6 8 10 12",
    {
        "M2.5": "1.4 2.2 2.9 2.9 2.9 2.9",
        "M5": "1.5 2.4 3.1 3.7 4.3 4.8",
        "M10 M20": "1.7 2.6 3.3 4.0 4.6 5.1",
    },
)
D6_LIGHTWEIGHT = table(
    "2 4 6 8 10 12 16 20",
    {
        "M2.5": "1.5 2.5 3.4 3.4 3.4 3.4 3.4 3.4",
        "M5": "1.6 2.7 3.7 4.5 5.4 6.1 6.1 6.1",
        "M10 M20": "1.8 3.0 4.0 5.0 5.9 6.7 8.3 9.8",
    },
)
D6_CONCRETE = table(
    "4 6 8 10 12 16 20",
    {
        "M2.5": "2.8 3.6 3.6 3.6 3.6 3.6 3.6",
        "M5": "2.9 4.0 4.7 5.4 6.0 6.0 6.0",
        "M10 M20": "2.9 4.0 5.0 6.0 6.7 8.0 9.1",
    },
)
D8 = table("2 4 6 8", {"LM21 LM36": "1.4 2.3 3.0 3.6"})
D9 = table("2 4 6 8", {"DM": "1.8 3.0 4.1 5.1"})

# NA.D.7 and NA.D.10 are left out: the sources do not settle them.
F_K_EUROCODE = {
    **dict.fromkeys(("HLZ", "T1", "KSL", "KSLR"), D1 | D5),
    "HLZE": D1_HLZE,
    **dict.fromkeys(("T2", "T3"), D2 | D5),
    "LLZ": D2,
    **dict.fromkeys(("HLZW", "T4"), D2_BRACKETED | D5),
    **dict.fromkeys(("MZ", "KS"), D3 | D5),
    "KSXL": D4_XL,
    **dict.fromkeys(("KSXLN", "KSXLE"), D4_XL_N),
    "KSP": D4_P,
    "KSLP": D4_L_P,
    "HBL": D6_HOLLOW | D8,
    "HBN": D6_HOLLOW,
    **dict.fromkeys(("V", "VBL"), D6_LIGHTWEIGHT | D8),
    "VBLS": D8,
    **dict.fromkeys(("VN", "VBN"), D6_CONCRETE),
    **dict.fromkeys(("PP", "PPE"), D9),
}

F_K_1053_100 = table(
    "2 4 6 8 10 12 16 20 28 36 48 60",
    {
        "M1": "0.9 1.2 1.5 1.8 2.2 2.5 2.8 3.1 - - - -",
        "M2.5": "1.5 2.2 2.8 3.1 3.4 3.7 4.4 5.0 5.6 - - -",
        "M5": "1.5 2.5 3.1 3.7 4.4 5.0 5.5 6.0 7.2 - - -",
        "M10": "- 2.8 3.7 4.4 5.0 5.6 6.6 7.5 9.4 11.0 12.5 14.0",
        "M20": "- - - - - 6.0 7.7 9.4 11.0 12.5 14.0 15.5",
        "DM": "1.8 3.4 4.7 6.2 6.6 6.9 8.5 10.0 11.6 - - -",
        "LM21": "1.5 2.2 2.2 2.5 2.7 2.8 2.8 2.8 2.8 - - -",
        "LM36": "1.5 2.5 2.8 3.1 3.3 3.4 3.4 3.4 3.4 - - -",
    },
)
# Erdbebensicheres Bauen, Tafel 8: elements under their approvals.
F_K_1053_100_ELEMENTS = {
    "KSXL": table("12 16 20 28", {"DM": "9.4 11.0 12.6 12.6"}),
    "KSXLN": table("12 16 20 28", {"DM": "6.9 8.5 10.7 11.6"}),
    "KSXLE": table("12 16 20 28", {"DM": "6.9 8.5 10.0 11.6"}),
}
SIGMA_0 = table(
    "2 4 6 8 12 20 28 36 48 60",
    {
        "M1": "0.3 0.4 0.5 0.6 0.8 1.0 - - - -",
        "M2.5": "0.5 0.7 0.9 1.0 1.2 1.6 1.8 - - -",
        "M5": "0.5 0.8 1.0 1.2 1.6 1.9 2.3 - - -",
        "M10": "- 0.9 1.2 1.4 1.8 2.4 3.0 3.5 4.0 4.5",
        "M20": "- - - - 1.9 3.0 3.5 4.0 4.5 5.0",
        "DM": "0.6 1.1 1.5 2.0 2.2 3.2 3.7 - - -",
        "LM21": "0.5 0.7 0.7 0.8 0.9 0.9 0.9 - - -",
        "LM36": "0.5 0.8 0.9 1.0 1.1 1.1 1.1 - - -",
    },
)

F_VK0 = {"M2.5": 0.08, "M5": 0.18, "M10": 0.22, "M20": 0.26, "DM": 0.22, "LM21": 0.18, "LM36": 0.18}
