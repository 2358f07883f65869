"""A diagonal border strikes a value out."""

import pytest
from openpyxl.styles import Border, Side

from support.schedules import HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import xlsx
from support.workbooks import WORKBOOKS, Crossed, Page


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize("way", ["up", "down"])
@pytest.mark.parametrize("value", [150, "150"])
def test_a_crossed_value_is_struck_out(save, way, value):
    content = save(Page([HEADER, W1, [*W2[:3], Crossed(value, way)]]))
    assert "Cell D3: '150' is struck out" in refusal(content)


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_crossed_id_is_struck_out(save):
    assert "'W2' is struck out" in refusal(save(Page([HEADER, W1, [Crossed("W2"), *W2[1:]]])))


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize("blank", ["", "-"])
def test_a_crossed_cell_without_a_value_is_empty(save, blank):
    content = save(Page([HEADER, W1, [*W2[:3], Crossed(blank)]]))
    assert given(linked_case(content), "n_Qk") == {"W1": 62_000}
    assert "D3: empty" in notes(content)[0]


@pytest.mark.parametrize("border", [Border(diagonal=Side("thin")), Border(diagonalUp=True)])
def test_a_diagonal_that_is_not_drawn_strikes_nothing(border):
    content = xlsx(ROWS, change=lambda book: setattr(book.active["D3"], "border", border))
    assert given(linked_case(content), "n_Qk")["W2"] == 150_000
