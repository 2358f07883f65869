"""Headings and words that offices use in their own sense."""

import pytest
from openpyxl.worksheet.hyperlink import Hyperlink

from support.schedules import HEADER, ROWS, W1, given, linked_case, notes, refusal
from support.sheet_files import xlsx
from support.workbooks import Page, as_xlsx, turned


def beside(heading, value, way=list):
    return as_xlsx(Page(way([[*HEADER, heading], [*W1, value]])))


@pytest.mark.parametrize("way", [list, turned])
@pytest.mark.parametrize("heading", ["b [m]", "B in m", "given b [m]"])
def test_b_has_each_letter_explained(heading, way):
    (note,) = notes(beside(heading, 2, way))
    assert "l = wall length" in note.lower()
    assert "; b = " in note.lower()


def test_a_letter_that_replaces_a_shared_value_is_explained():
    (note,) = notes(beside("d [cm]", 30))
    assert "; d = " in note


def test_other_letters_need_no_note():
    assert notes(beside("Wanddicke [cm]", 30)) == []


def test_the_screen_tip_of_a_link_is_named():
    def link(book):
        book.active["C3"].hyperlink = Hyperlink("C3", location="A1", tooltip="neu: 400 kN/m")

    (note,) = notes(xlsx(ROWS, change=link))
    assert "C3 'neu: 400 kN/m': screen tip of a link, not read" in note


def test_a_count_suggests_no_quantity():
    error = refusal(beside("Anzahl", 4))
    assert "Each row counts as one wall" in error
    assert "held_sides" not in error


def test_a_type_in_a_case_without_types():
    assert "The case has no types" in refusal(beside("Typ", "IW"))


@pytest.mark.parametrize("text", ["3-seitig", "3seitig", "3-seitig gehalten"])
def test_held_sides_in_words(text):
    assert given(linked_case(beside("Halterung", text)), "held_sides") == {"W1": 3}


@pytest.mark.parametrize("text", ["2-/3-seitig", "5-seitig", "3-seitig?"])
def test_unclear_held_sides_are_refused(text):
    assert refusal(beside("Halterung", text))


def test_spannweite_is_the_span_of_the_slab():
    content = beside("Spannweite [m]", 7)
    assert given(linked_case(content), "l_f") == {"W1": 7}
    assert "read as l_f" in notes(content)[0]


def test_a_group_called_wand_heads_no_ids():
    rows = [
        ["", "Wand", "", "Decke", ""],
        ["Pos.", "d [cm]", "a [cm]", "d [cm]", "l [m]"],
        ["W1", 24, 24, 20, 4.5],
    ]
    error = refusal(as_xlsx(Page(rows)))
    assert "'Decke' stands over 'l [m]'" in error
    assert "'24'" not in error
