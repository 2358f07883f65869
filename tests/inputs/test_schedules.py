import datetime

import pytest

from lotrecht import InputError, check, load_case
from support import checked, cli, cli_json, written
from support.printout_files import drafted, values_of
from support.sheet_files import Shown, delimited, ods, xls, xlsx

HEAD = """\
format: 1
verify: [vertical-simplified]
building: {height: 9 m}
shared:
  walls: {held_sides: 2, slab: concrete, top_storey: no, h: 2.5 m, l_f: 6 m, q_k: 2.3 kN/m²}
types:
  KS: {f_k: 6 N/mm², n_Qk: 60 kN/m}
"""
LISTED = """\
walls:
  - {id: W1, type: KS, position: interior, end_support: yes,
     t: 24 cm, a: 24 cm, l: 3.125 m, n_Gk: 200 kN/m}
  - {id: Süd 2, type: KS, position: exterior, end_support: no,
     t: 17.5 cm, a: 17.5 cm, l: 4 m, n_Gk: 1234.5 kN/m}
submitted:
  W1: {n_Rd: 489.60 kN/m}
"""
SYMBOLS = ["id", "type", "position", "end_support", "t [cm]", "a [cm]", "l [m]", "n_Gk [kN/m]"]
SYMBOLS += ["n_Rd [kN/m]"]
BODY = [
    ["W1", "KS", "innen", "ja", 24, 24, 3.125, 200, Shown(489.5999, 2)],
    ["Süd 2", "KS", "Außenwand", "nein", 17.5, 17.5, 4, 1234.5, ""],
]
PLAIN = [SYMBOLS, *BODY]
AS_PEOPLE_WRITE = [
    ["Wandliste Haus 3, Stand 12.03.2024"],
    [],
    [
        "Pos.",
        "Typ",
        "Lage",
        "Endauflager",
        "Wanddicke t",
        "a",
        "Länge",
        "n_Gk",
        "n_Rd",
        "Bemerkung",
    ],
    ["", "", "", "[-]", "[cm]", "cm", "(m)", "kN/m", "kN/m", ""],
    [*BODY[0], "neu; siehe Plan 4.1"],
    [],
    ["# Anbau"],
    BODY[1],
    ["Summe", "", "", "", "", "", 7.125, 1434.5, ""],
]
WAYS = {
    "comma.csv": lambda rows: delimited(rows, ",", "."),
    "quoted.csv": lambda rows: delimited(rows, ",", ","),
    "excel.csv": lambda rows: delimited(rows, ";", ",", "cp1252", "\r\n"),
    "marked.csv": lambda rows: b"\xef\xbb\xbfsep=;\n" + delimited(rows),
    "unicode.txt": lambda rows: delimited(rows, "\t", ",", "utf-16", "\r\n"),
    "Wände neu.xlsx": xlsx,
    "old.xls": xls,
    "open.ods": ods,
    "misnamed.xls": xlsx,
}


def linked(folder, content, name="walls.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return written(folder, f"{HEAD}walls: {name}\n")


def outcome(result):
    claims = [(c.label, c.name, c.stated.value, c.stated.half_digit) for c in result.case.submitted]
    return claims, [(step.id, step.value) for step in result.steps]


@pytest.mark.parametrize("rows", [PLAIN, AS_PEOPLE_WRITE], ids=["plain", "as people write"])
@pytest.mark.parametrize("name", WAYS)
def test_a_schedule_gives_what_the_list_gives(tmp_path, name, rows):
    listed = checked(HEAD + LISTED)
    assert outcome(check(linked(tmp_path, WAYS[name](rows), name))) == outcome(listed)
    assert listed.verdict == "fail"


@pytest.mark.parametrize("name", WAYS)
def test_an_imported_schedule_gives_the_same_again(tmp_path, name):
    linked(tmp_path, WAYS[name](AS_PEOPLE_WRITE), name)
    walls = cli("import", tmp_path / name).stdout.partition("\nwalls:")[2]
    assert outcome(checked(f"{HEAD}walls:{walls}")) == outcome(checked(HEAD + LISTED))


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_an_input_keeps_all_its_digits_and_a_result_the_displayed_ones(save):
    head = ["id", "l [m]", "N_Ed [kN]", "N_Rd [kN]", "V_Rd [kN]", "phi_y"]
    row = ["W1", Shown(2.365, 1), 1.516, Shown(1516.4, 0), Shown(2.5, 3), 0.1 + 0.2]
    assert values_of(drafted(save([head, row]))) == {
        "W1.l": "2,365 m",
        "W1.N_Ed": "1,516 kN",
        "W1.N_Rd": "1516 kN",
        "W1.V_Rd": "2,500 kN",
        "W1.phi_y": "0,3",
    }


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_a_merged_cell_holds_for_each_of_its_rows(save):
    rows = [["id", "t", "l"], ["", "cm", "m"], ["W1", 24, 1], ["W2", "", 2], ["W3", "", 3]]
    values = values_of(drafted(save(rows, merged=[(0, 1, 0), (2, 3, 1)])))
    assert [values.get(f"W{n}.t") for n in (1, 2, 3)] == ["24 cm", "24 cm", None]


def test_a_number_format_may_hold_the_unit():
    def change(book):
        book.active["B2"].number_format = '0.0 "cm"'
        book.active["C2"].number_format = "0.0%"

    content = xlsx([["id", "t", "shear_in_plane"], ["W1", 17.5, 0.8734]], change=change)
    assert values_of(drafted(content)) == {"W1.t": "17,5 cm", "W1.shear_in_plane": "87,3 %"}


def test_every_visible_sheet_with_a_header_counts():
    def change(book):
        for title, wall in (("OG", "W2"), ("alt", "W3")):
            sheet = book.create_sheet(title)
            sheet.append(["id", "t [cm]"])
            sheet.append([wall, 30])
        book["alt"].sheet_state = "hidden"
        book.create_sheet("Deckblatt").append(["Haus 3"])

    draft = drafted(xlsx([["id", "t [cm]"], ["W1", 24]], change=change), "w.xlsx")
    assert {wall: str(origin.place) for wall, origin in draft.walls.items()} == {
        "W1": "w.xlsx[Sheet]:2",
        "W2": "w.xlsx[OG]:2",
    }
    assert [each.origin.file for each in draft.unplaced] == ["w.xlsx[alt]", "w.xlsx[Deckblatt]"]


@pytest.mark.parametrize(
    ("heading", "cell", "key", "submitted"),
    [
        ("Wanddicke in cm", "24", "W1.t", False),
        ("Dicke d (mm)", "240", "W1.t", False),
        ("t", "24 cm", "W1.t", False),
        ("N_Ed [kN]", "100", "W1.N_Ed", False),
        ("N_Ed [kN/m]", "100", "W1.n_Ed", False),
        ("eingereicht N_Ed [kN]", "100", "W1.N_Ed", True),
        ("h_ef [m]", "2", "W1.h_ef", True),
        ("given h_ef [m]", "2", "W1.h_ef", False),
        ("head.m_Ed [kNm/m]", "2", "W1/head.m_Ed", False),
        ("s_y", "0,195", "W1/y.share_seismic", True),
        ("direction", "x", "W1.orientation", False),
        ("shear_in_plane", "i.O.", "W1.shear_in_plane", True),
    ],
)
def test_a_heading_says_what_the_column_holds(heading, cell, key, submitted):
    assert list(values_of(drafted(f"Wand;{heading}\nW1;{cell}\n", "w.csv"), submitted)) == [key]


def test_a_design_force_beside_its_loads_is_a_result():
    draft = drafted("id;n_Gk [kN/m];n_Qk [kN/m];n_Ed [kN/m]\nW1;100;10;150\n", "w.csv")
    assert values_of(draft, submitted=True) == {"W1.n_Ed": "150 kN/m"}


@pytest.mark.parametrize(
    ("content", "line", "says"),
    [
        ("id;t [cm];Wandike\nW1;24;1\n", 1, "Cell C1: The name 'Wandike' is unknown"),
        ("id;t [cm];l [kN]\nW1;24;1\n", 1, "kN does not fit 'l'"),
        ("id;t [cm];Dicke [m]\nW1;24;0,3\n", 1, "'t' stands twice"),
        ("id;l [m];t [cm]\n;m;m\nW1;2;0,3\n", 1, "two units"),
        ("id;t [cm]\nW1;24;3\n", 1, "Cell C1: The heading is missing"),
        ("id;t\nW1;24\n", 2, "has no unit"),
        ("id;t [m]\nW1;24\n", 2, "not plausible"),
        ("id;t [cm]\n\nW1;#DIV/0!\n", 3, "Cell B3: '#DIV/0!' is an error value"),
        ("id;N_Ed [kN]\nW1;1.516\n", 2, "ambiguous"),
        ("id;t [cm]\nW1;24\nW1;30\n", 3, "already stands"),
        ("id;t [cm]\nW1;24\n;30\n", 3, "no id"),
        ("id;t [cm]\nW0;\nW1;24\n", 2, "no values"),
        ("id;t [cm];type\nW1;24;KZ\n", 2, "'KZ' is unknown"),
        ("id,t [cm],a [cm]\nW1,17,5,\n", 2, "more cells than the header"),
        ('id;t [cm];note\nW1;24;"5 Zoll\nW2;24;\nW3;24;\n', 2, "does not end"),
        ("Haus 3\nt [cm];l [m]\n24;3\n", 2, "lacks a column of ids"),
        ("", 1, "holds no walls"),
        (xlsx([["id", "t [cm]"], ["W1", "=12*2"]]), 2, "'=12*2' has no saved value"),
        (xlsx([["id", "l [m]"], ["W1", datetime.date(2024, 5, 1)]]), 2, "is a date"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_fault_is_named_in_the_schedule(tmp_path, content, line, says):
    with pytest.raises(InputError) as error:
        load_case(linked(tmp_path, content))
    (problem,) = error.value.problems
    assert says in problem.say("en")
    assert "walls.csv" in problem.place.file
    assert problem.place.line == line


def test_a_schedule_settles_its_numbers_by_itself(tmp_path):
    case = load_case(linked(tmp_path, "id;t [cm];N_Ed [kN];V_Ed [kN]\nW1;17,5;1.516;1,516\n"))
    forces = [stated.value for name in ("N_Ed", "V_Ed") for stated in case.givens[name].values()]
    assert forces == [1516e3, 1516]


def test_import_names_what_it_leaves_and_lets_no_default_in(tmp_path):
    path = written(tmp_path, "id;t [cm];a [cm];Farbe\nW1;24;ca. 20;rot\nSumme;24\n", "w.csv")
    draft = cli_json("import", path, "-o", tmp_path / "case.yaml")
    assert [(u["line"], u["text"]) for u in draft["unplaced"]] == [
        (1, "Farbe"),
        (2, "ca. 20"),
        (2, "rot"),
        (3, "Summe | 24"),
    ]
    assert "'a' has no value" in cli("check", tmp_path / "case.yaml").stderr


def test_the_digest_covers_the_schedule(tmp_path):
    digests = [load_case(linked(tmp_path, f"id;t [cm]\nW1;{t}\n")).digest for t in (24, 30, 24)]
    assert digests[0] == digests[2] != digests[1]


def test_a_case_without_a_folder_reads_no_file(tmp_path):
    path = written(tmp_path, "id;t [cm]\nW1;24\n", "walls.csv")
    with pytest.raises(InputError, match="without a folder"):
        checked(f"{HEAD}walls: {path}\n")


def test_the_path_starts_at_the_case_and_may_be_written_for_windows(tmp_path):
    (tmp_path / "Listen").mkdir()
    written(tmp_path / "Listen", "id;t [cm]\nW1;24\n", "w.csv")
    assert load_case(written(tmp_path, f"{HEAD}walls: Listen\\w.csv\n")).ids("wall") == ("W1",)
    with pytest.raises(InputError, match=r"case\.yaml:8: The schedule .* is missing"):
        load_case(written(tmp_path, f"{HEAD}walls: w.csv\n"))
