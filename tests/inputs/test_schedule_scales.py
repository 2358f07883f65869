"""A value that may be meant 1000 times as large is never read in silence."""

import pytest

from support.schedules import HEADER, W1, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Formatted, Page

FORCES = ["Pos.", "l [m]", "N_Gk [kN]"]


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize(
    ("cell", "value"),
    [(Formatted(415, "0,", "0"), 415), (Formatted(150_000, '0.0," kN/m"', "150,0 kN/m"), 150_000)],
)
def test_a_format_that_scales_is_named(save, cell, value):
    content = save(Page([HEADER, [*W1[:3], cell]]))
    (note,) = notes(content)
    assert note.startswith("sheet EG, D2")
    assert "divides the saved value by 1000" in note
    assert given(linked_case(content), "n_Qk") == {"W1": pytest.approx(value)}


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_format_that_only_groups_thousands_is_not_named(save):
    content = save(Page([FORCES, ["W1", 3.5, Formatted(1200, "#,##0", "1.200")]]))
    assert notes(content) == []
    assert given(linked_case(content), "N_Gk") == {"W1": 1_200_000}


@pytest.mark.parametrize("save", [delimited, *(lambda r, s=s: s(Page(r)) for s in WORKBOOKS)])
def test_a_point_in_another_column_does_not_settle_a_load(save):
    said = refusal(save([FORCES, ["W1", "3.5", "1.200"]]))
    assert "Cell C2: '1.200' is ambiguous" in said
    assert "Write 1,2000 or 1200" in said


@pytest.mark.parametrize(("other", "delimiter"), [("62.5", ";"), ("62", ",")])
def test_a_load_that_the_sheet_settles_is_named(other, delimiter):
    content = delimited([FORCES, ["W1", "3.5", "1.200"], ["W2", "3.5", other]], delimiter)
    assert given(linked_case(content), "N_Gk")["W1"] == 1200
    (note,) = notes(content)
    assert "C2 '1.200': the point is read as a decimal point" in note


@pytest.mark.parametrize(("row", "force"), [(["3,5", "1.200"], 1.2e6), (["4.250", "62.5"], 62.5e3)])
def test_a_point_that_leaves_no_doubt_is_not_named(row, force):
    content = delimited([FORCES, ["W1", *row]])
    assert notes(content) == []
    assert given(linked_case(content), "N_Gk") == {"W1": force}


def test_a_unit_for_the_loads_counts_above_another_column_too():
    assert "has two units" in refusal(delimited([["", "Lasten in MN/m", "", ""], HEADER, W1]))
