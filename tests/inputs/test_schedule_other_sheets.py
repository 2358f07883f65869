"""On a sheet without a header that names a wall, each number needs a caption of paperwork."""

import pytest

from support.schedules import ROWS, W2, given, linked_case, notes, refusal
from support.workbooks import WORKBOOKS, Page, as_xlsx, turned

REVISED = ["W2", 11.5, 3.49, 2.75, 415, 62]
CONTENTS = [["Pos.", "Bauteil", "Seite"], ["D1", "Decke", 3], [], ["W1", "Innenwand", 5]]
COVER = [["Projekt", "MFH Lindenweg 12"], ["Pos.", "W1 bis W3"], ["Seiten", 12]]
DAYS = ["Mo", "Di", "Mi", "Do", "Fr", "Sa", "So"]
NUMBERED = [ROWS[0], [1, *W2[1:]], [2, *W2[1:]]]


def beside_the_walls(rows, title="Info", walls=ROWS):
    return as_xlsx(Page(walls), Page(rows, title))


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_revision_is_refused_with_its_cell_and_the_mend(save):
    said = refusal(save(Page(ROWS), Page([["Nachtrag vom 05.03.2026"], REVISED], "Nachtrag")))
    assert said.startswith("list[Nachtrag]:2")
    assert "B2 may be a value for a wall" in said
    assert "hide it or put # before its name" in said


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([["W2", 11.5]], "B1"),
        ([["w2", 11.5]], "B1"),
        ([["W9", 11.5]], "B1"),
        ([["Nordwand", 11.5]], "B1"),
        (turned([REVISED]), "A2"),
        ([["Änderung an W2"], [], ["neu:", 415]], "B3"),
        ([["W2"], ["jetzt 11,5 cm"]], "A2"),
        ([["W2"], ["ca. 415"]], "A2"),
        ([["W2: jetzt 415"]], "A1"),
        ([["W2", "215 + 200 aus Dach"]], "B1"),
        ([["Index", "Datum", "neu"], [1, "01.03.2026"], [2, "W2", 415]], "C3"),
        ([["W2", "Index", 2, 415]], "D1"),
        ([["Seite", 3], [415, "W2"]], "A2"),
        ([*CONTENTS, ["W2", 11.5, 7]], "B5"),
        ([*COVER, ["W2", 415]], "B4"),
        ([["Lastermittlung"], ["W1", 4.8, 6.5]], "B2"),
        ([["Wanddicke", "cm", 11.5]], "C1"),
        ([["Seite"], [415, "kN/m"]], "A2"),
    ],
)
def test_a_number_that_no_paperwork_explains_is_refused(rows, cell):
    assert f"{cell} may be a value" in refusal(beside_the_walls(rows))


def test_the_name_of_the_sheet_may_name_the_wall():
    assert "B1 may be a value" in refusal(beside_the_walls([["neu", 415]], "Nachtrag W2"))


def test_a_wall_may_be_named_by_its_bare_number():
    assert "B1 may be a value" in refusal(beside_the_walls([[2, 415]], walls=NUMBERED))


@pytest.mark.parametrize("walls", [ROWS, NUMBERED])
@pytest.mark.parametrize(
    "rows",
    [
        CONTENTS,
        [["Nr.", "Bezeichnung", "S."], [1, "Wand 2 im 1. OG", "5-7"], [2, "Mörtel", 8]],
        COVER,
        [*COVER, ["Geschosse", 4], ["Gebäudeklasse", 4], ["Anzahl der Seiten:", "", 12]],
        [*COVER, ["Projekt-Nr.", "2026-014"], ["PLZ", 80331], ["Tel.", "089 123456"]],
        [["Wände W1 bis W3 nach DIN EN 1996-3, Seiten 1 bis 12"], ["Hauptstr. 12, 80331 München"]],
        [["Index", "Datum", "Änderung"], [1, "01.03.2026", "W2 nach Prüfbericht Nr. 2 ergänzt"]],
        [["Statik", 4500], ["Prüfung", 1200.5]],
        [["Pos.", "Leistung", "Menge", "Betrag [€]"], [1, "Statik", 1, 4500]],
        [["", *DAYS], ["KW 10", *range(2, 9)], ["KW 11", *range(9, 16)]],
        [DAYS, [*range(1, 8)], [*range(8, 15)]],
    ],
)
def test_paperwork_is_a_note(rows, walls):
    (note,) = notes(beside_the_walls(rows, walls=walls))
    assert note.endswith("sheet without a schedule's header, not read")


def test_a_sheet_marked_with_a_hash_is_named():
    (note,) = notes(beside_the_walls([REVISED, ["Gk = 300"]], "# Nachtrag"))
    assert note.startswith("sheet # Nachtrag, A1:F2 'W2 | 11.5 | 3.49 | 2.75 | 415 | 62 // Gk")
    assert note.endswith("sheet with # before its name, not read")


def test_a_hash_does_not_switch_off_a_sheet_with_a_header():
    assert given(linked_case(as_xlsx(Page(ROWS, "# OG"))), "n_Gk")["W2"] == 300_000
