"""Nothing that one header says holds for the walls under another."""

import pytest

from support.schedules import W1, W2, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Page, as_xlsx, turned

LOADS = ["Pos.", "l [m]", "Gk", "Qk", "n_Rd [kN/m]"]
THICKNESS = ["Pos.", "l [m]", "Dicke [cm]"]
FORCES = [["", "", "Lasten [kN]", "", "Nachweis"], LOADS, [*W1, 400]]
SLABS = [["", "", "Decke"], THICKNESS, ["W1", 4, 20]]
LINE_LOADS = ["", "", "Lasten [kN/m]", "", "Nachweis"]


def below(first, second):
    return [*first, [], *second]


def beside(first, second):
    return turned([*turned(first), [], *turned(second)])


ARRANGEMENTS = pytest.mark.parametrize("arrange", [below, beside])
WAYS = pytest.mark.parametrize("way", [list, turned], ids=["in rows", "in columns"])


@WAYS
@ARRANGEMENTS
@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_later_table_has_the_unit_of_its_own_group(save, arrange, way):
    case = linked_case(save(Page(way(arrange(FORCES, [LINE_LOADS, LOADS, [*W2, 400]])))))
    assert (given(case, "N_Gk"), given(case, "n_Gk")) == ({"W1": 215e3}, {"W2": 300e3})


@WAYS
@ARRANGEMENTS
@pytest.mark.parametrize("title", ["", "Südflügel"])
def test_a_later_table_has_the_meaning_of_its_own_group(title, arrange, way):
    header = [*THICKNESS[:2], "h [m]", THICKNESS[2]]
    first = [["", "", "", "Decke"], header, ["W1", 4, 2.5, 20]]
    second = [[title, "", "", "Wand" if way is list else "Geometrie"], header, ["W2", 2, 2.5, 30]]
    case = linked_case(delimited(way(arrange(first, second))))
    assert (given(case, "t_slab"), given(case, "t")) == ({"W1": 0.2}, {"W2": 0.3})


@WAYS
@ARRANGEMENTS
@pytest.mark.parametrize("groups", [[], ["", "Geometrie"]])
def test_a_heading_that_has_lost_its_group_is_refused(groups, arrange, way):
    rows = arrange(SLABS, [groups, THICKNESS, ["W2", 2, 30]])
    assert "a heading over 'Dicke [cm]' gives it another meaning" in refusal(delimited(way(rows)))


def test_a_heading_that_was_switched_off_does_not_come_back_unasked():
    rows = [["", "# alt"], THICKNESS, ["W1", 4, 20], THICKNESS, ["W2", 2, 30]]
    rows = [[*row, "h [m]" if row == THICKNESS else 2.5] if row[0] else row for row in rows]
    assert "gives it another meaning" in refusal(as_xlsx(Page(rows, merged=[(0, 1, 0, 2)])))


def test_a_group_that_changes_nothing_need_not_be_repeated():
    rows = [["", "Geometrie"], THICKNESS, ["W1", 4, 20], THICKNESS, ["W2", 2, 30]]
    assert given(linked_case(delimited(rows)), "t") == {"W1": 0.2, "W2": 0.3}


@pytest.mark.parametrize(
    "lines",
    [
        [LOADS],
        [["", "", "Lasten [kN/m]"]],
        [["Lasten in kN/m"]],
        [["", "", "[kN/m]", "[kN/m]"]],
        [["", "", "kN/m", "kN/m"]],
        [["", "", "[m]"]],
    ],
)
def test_a_unit_does_not_last_beyond_a_line_that_questions_it(lines):
    assert refusal(delimited([*FORCES, *lines, [*W2, 400]]))


def test_a_header_that_is_repeated_whole_is_explained_once():
    content = delimited([*SLABS, *SLABS[:2], ["W2", 2, 18]])
    assert given(linked_case(content), "t_slab") == {"W1": 0.2, "W2": 0.18}
    assert sum("read as t_slab" in note for note in notes(content)) == 1
