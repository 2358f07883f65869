"""Headers, titles, sums and further sheets."""

import pytest

from lotrecht.documents.sheets.cells import SheetCell
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.schedules.grid import SheetGrid
from lotrecht.inputs.schedules.ledger import Ledger
from support.schedules import HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Page, as_xlsx, turned

W2_IN_MN = ["W2", 2.5, 0.3, 0.15]
GROUPS = ["Pos.", "Länge", "Lasten [kN/m]", ""]
BARE = ["Pos.", "l", "Gk", "Qk"]
UNITS = ["", "m", "kN/m", "kN/m"]
LAYOUTS = {
    "trade words": [["Wandpos.", "Länge [m]", "ständig [kN/m]", "veränderlich in kN/m"], W1, W2],
    "symbols": [["Wand", "L", "Gk", "Q_k"], ["", "m", "kN/m", "kN/m"], W1, W2],
    "groups beside the id": [GROUPS, ["", "[m]", "Gk", "Qk"], W1, W2],
    "groups above the id": [["", "", "Lasten [kN/m]"], ["Pos.", "l [m]", "Gk", "Qk"], W1, W2],
    "three rows": [
        ["Wand", "Geometrie", "ständige Last", "Nutzlast"],
        ["Nr.", "l", "n_Gk", "n_Qk"],
        ["[-]", "[m]", "[kN/m]", "[kN/m]"],
        *(W1, W2),
    ],
    "units in the cells": [
        ["Pos.", "l", "Gk", "Qk"],
        ["W1", "3,49 m", "215 kN/m", "62 kN/m"],
        ["W2", "250 cm", "0,3 MN/m", "150 kN/m"],
    ],
    "a second table": [HEADER, W1, [], ["OG"], [h.replace("kN", "MN") for h in HEADER], W2_IN_MN],
    "a second table in another order": [HEADER, W1, HEADER[::-1], W2[::-1]],
    "a repeated header": [BARE, UNITS, W1, BARE, UNITS, W2],
    "headings repeated without their units": [BARE, UNITS, W1, BARE, W2],
    "side by side": [[*HEADER, "", *HEADER], [*W1, "", *W2]],
    "side by side, numbered": [["Nr.", *HEADER] * 2, [1, *W1, 2, *W2]],
    "a column of storeys": [["Geschoss", *HEADER], ["EG", *W1], ["OG", *W2]],
    "units in columns of their own": [
        ["Pos.", "l", "", "Gk", "Einheit", "Qk [kN/m]"],
        ["W1", 3.49, "m", 215, "kN/m", 62],
        ["W2", 250, "cm", 0.3, "MN/m", 150],
    ],
    "running metres": [[*BARE[:3], "Qk [kN/lfm]"], ["", "m", "kN/lfd. m", ""], W1, W2],
    "a footnote": [[*HEADER[:2], "Gk 1) [kN/m]", HEADER[3]], W1, W2, ["1) inkl. Eigengewicht"]],
    "column numbers": [HEADER, [1, 2, 3, 4], W1, W2],
    "statistics": [*ROWS, ["max.", 3.49, 300, 150], ["Mittelwert", 3, 257.5, 106]],
    "storey titles": [HEADER, ["EG"], W1, ["Haus 2, 1. Obergeschoss, Achse A-C"], W2],
    "a page break": [HEADER, W1, ["Seite 1 von 2"], ["Übertrag", *W1[1:]], HEADER, W2],
    "a footer": [*ROWS, [], ["Stand: 01.03.2024"], ["aufgestellt:", "Meier", "01.03.2024"]],
    "a title that repeats the units": [["Alle Lasten in kN/m, Längen in m"], [], *ROWS],
    "a date over a column": [["", "", "Stand", "02. Mai"], *ROWS],
    "a title block": [["Projekt", 2024], ["Haus 3", "", "Blatt:", 2], ["Geschoss", 1], *ROWS],
}


def loads(content):
    case = linked_case(content)
    return [given(case, name) for name in ("l", "n_Gk", "n_Qk")]


@pytest.mark.parametrize("way", [list, turned], ids=["in rows", "in columns"])
@pytest.mark.parametrize("save", [delimited, lambda rows: as_xlsx(Page(rows))], ids=["csv", "xlsx"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_walls(layout, save, way):
    assert loads(save(way(LAYOUTS[layout]))) == loads(delimited(ROWS))


@pytest.mark.parametrize("save", WORKBOOKS)
def test_merged_headings_hold_for_all_their_columns(save):
    rows = [["Pos.", "l [m]", "Lasten [kN/m]", ""], ["", "", "Gk", "Qk"], W1, W2]
    page = Page(rows, merged=[(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 0, 3)])
    assert loads(save(page)) == loads(delimited(ROWS))


@pytest.mark.parametrize(
    "head", ["Pos.;Wandkopf;Wandfuß\n;n_Ed [kN/m];n_Ed [kN/m]", "Pos.;n_Ed;\n;Kopf;Fuß\n;kN/m;kN/m"]
)
def test_a_heading_may_name_the_section(head):
    assert given(linked_case(f"{head}\nW1;90;99"), "n_Ed") == {"W1/head": 90e3, "W1/foot": 99e3}


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Höhe [m]", "h"),
        ("Gk [kN/m]", "n_Gk"),
        ("Gk [kN]", "N_Gk"),
        ("Nutzlast [kN/m²]", "q_k"),
        ("veränderlich [kN]", "N_Qk"),
    ],
)
def test_the_unit_picks_the_meaning_and_the_result_says_which(heading, name):
    content = f"Pos.;{heading}\nW1;2,5"
    assert list(given(linked_case(content), name)) == ["W1"]
    assert notes(content)[0].startswith(f"B1 '{heading}': read as {name} (")


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Pos.;Last [kN/m]\nW1;300", "Which is meant? Write: 'n_Gk [kN/m]'"),
        ("Pos.;Breite [cm]\nW1;24", "'Breite' is ambiguous"),
        ("Pos.;ständig\nW1;300", "'ständig' is ambiguous"),
        ("Pos.;Lasten [MN/m]\n;n_Gk [kN/m]\nW1;300", "two units"),
        ("Pos.;l [m];n_Gk\n;;n_Qk [kN/m]\nW1;2;300", "differ"),
        ("Pos.;l [m];Pos.;h [m]\nW1;2;W2;3", "Cell C1: 'Pos.' stands twice"),
        ("W2;2,5\nPos.;l [m]\nW1;2", "list:1: Cells A1:B1: This stands before the header"),
        ("Wand;2,5;300\nPos.;l [m];n_Gk [kN/m]\nW1;2;9", "before the header"),
        ("Pos.;Wand;l [m]\n1;W1;2\n;W2;", "has no id"),
        ("Nord;2,5;300\nPos.;l [m];n_Gk [kN/m]\nW1;2;9", "before the header"),
        ("Pos.;l [m]\nW1;2\n\nPos.;2\nh [m];3", "'h [m]' is a heading"),
    ],
)
def test_what_is_unclear_is_asked(content, says):
    assert says in refusal(content)


@pytest.mark.parametrize("wall", ["Gesamt-Wand", "Gesamt Wand B", "Summe-1", "Total", "Summenwand"])
def test_a_wall_may_start_like_a_sum(wall):
    assert linked_case(delimited([HEADER, W1, [wall, *W2[1:]]])).ids("wall") == ("W1", wall)


@pytest.mark.parametrize(
    "row",
    [
        ["Summe", 1, 2, 3],
        ["Gesamt", 5.99, 515, 212],
        ["Gesamt-Summe EG", 5.99, 515, 212],
        ["Summe Wände", 5.99, "", ""],
        ["Total:", "", 999, ""],
        ["", "Σ", 515, 212],
    ],
)
def test_a_sum_is_passed_over_and_named(row):
    content = delimited([*ROWS, row])
    assert linked_case(content).ids("wall") == ("W1", "W2")
    assert notes(content)[0].endswith("sum, not read")


def test_walls_called_like_quantities_stay_in_their_rows():
    assert linked_case("Pos.;l\nA;2 m\nB;3 m\nH;4 m").ids("wall") == ("A", "B", "H")


def test_all_that_is_no_input_is_named():
    content = "Haus 3\nNr.;Pos.;l [m];n_Rd [kN/m];Bemerkung;Farbe\n1;W1;2;99;Last 150\n;# W2;3"
    assert notes(content) == [
        "A1 'Haus 3': title, not read",
        "A2:A3 'Nr. | 1': another label beside the id, not read",
        "E2 'Bemerkung': column of remarks, not read",
        "F2 'Farbe': column without values, not read",
        "D2 'n_Rd [kN/m]': submitted results: 'audit' compares them, "
        "and the check does not use them",
        "E3 'Last 150': remark, not read",
        "B4:C4 '# W2 | 3': remark, not read",
    ]


@pytest.mark.parametrize(
    "rows",
    [
        [W2],
        [["f_k", 5], ["t", 24]],
        [["Pos.", "W2"], ["l =", 2.5, "m"], ["Gk =", 300, "kN/m"], ["Qk =", 150, "kN/m"]],
        [["Wand W2"], ["Länge", "2,50 m"], ["Gk", "300 kN/m"]],
        [["Wand W2"], ["Eigen", 300]],
        [["Nordwand"], ["Eigen", 300, "kN/m"]],
        [["Nordwand: Gk = 300"]],
        [["", "Element", "Maß", "Eigen", "Verkehr"], ["", "Nord", *W2[1:]]],
        [["Nordwand", *W2[1:]]],
        [["Achse", "Maß", "Last 1"], W2[:3]],
        [["Pos.", "Maß"], [7, 2.5]],
        [["Achse", *HEADER[1:]], ["Nord", *W2[1:]]],
        turned([["Achse", *HEADER[1:]], ["Nord", *W2[1:]]]),
    ],
)
def test_a_sheet_that_may_list_walls_is_refused(rows):
    assert refusal(as_xlsx(Page([HEADER, W1]), Page(rows, "OG"))).startswith("list[OG]:")


@pytest.mark.parametrize(
    "rows",
    [
        [["Projekt", 2024], ["Bauherr", "Müller"], ["Geschosse", 3]],
        [["Bauteil", "Wände EG"], ["Pos.", "W1-W9"], ["Seite", 3]],
        [["Lastermittlung"], ["Dach", 4.8, 6.5], ["Decke", 5, 1.5]],
    ],
)
def test_another_sheet_is_named(rows):
    (note,) = notes(as_xlsx(Page([HEADER, W1]), Page(rows, "Info")))
    assert note.startswith("sheet Info, A1:")


def test_a_cell_that_no_reader_takes_is_a_fault():
    sheet, draft = Sheet("list", rows={3: {1: SheetCell("W2"), 4: SheetCell("150")}}), Draft("list")
    ledger = Ledger(SheetGrid(sheet), draft)
    ledger.read((3, 1))
    ledger.close()
    assert [f.cause.en for f in draft.faults] == [
        "Cell D3: The content belongs to no wall. It reads '150'."
    ]
