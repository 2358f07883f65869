"""Cells as offices keep them: each is read as it is seen, or named, or refused."""

import openpyxl.comments
import pytest
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font

from support.schedules import HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import xlsx, zipped
from support.workbooks import (
    MAY_2,
    WORKBOOKS,
    Footnoted,
    Formatted,
    Page,
    Struck,
    Unsaved,
    as_xlsx,
    rewritten,
)

in_every_workbook = pytest.mark.parametrize("save", WORKBOOKS)
CALCULATED = (' fullCalcOnLoad="1"', "")


def with_load(cell):
    return Page([HEADER, W1, [*W2[:3], cell]])


def with_formula(saved, *changes):
    content = as_xlsx(with_load(Unsaved("3*50")))
    return rewritten(content, ("</f><v />", f"</f><v>{saved}</v>"), *changes)


@in_every_workbook
@pytest.mark.parametrize(
    ("cell", "says"),
    [
        ("#REF!", "an error value"),
        (MAY_2, "a date"),
        ("02.05.2026", "a date"),
        (Struck(10), "struck out"),
        (Struck("-"), "struck out"),
        (Footnoted(62), "'62¹' holds a superscript"),
        (Footnoted(62, "a)"), "superscript"),
        (Unsaved("3*50"), "no saved value"),
        (Formatted(10, '"viel"', "viel"), "shows something else"),
        ("1\n150", "1 | 150"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_sheet_and_cell(save, cell, says):
    message = refusal(save(with_load(cell)))
    assert message.startswith("list[EG]:3: Cell D3: ")
    assert says in message


@in_every_workbook
@pytest.mark.parametrize(
    "cell",
    [
        Formatted(0.15, r"0.00\ [$MN/m]", "0,15 MN/m"),
        Formatted("0,15", '0;;;@" MN/m"', "0,15 MN/m"),
        Formatted(150_000, "0.0,", "150,0"),
        Formatted(0.15, '"MN/m "0.00', "MN/m 0,15"),
    ],
)
def test_the_number_format_counts(save, cell):
    assert given(linked_case(save(with_load(cell))), "n_Qk")["W2"] == pytest.approx(150e3)


@in_every_workbook
def test_a_raised_digit_may_belong_to_a_unit_or_mark_a_heading(save):
    rows = [["Pos.", "f_k", Footnoted("l [m]", "1)")], ["W1", Footnoted("5 N/mm", "2"), 3]]
    case = linked_case(save(Page([*rows, ["1) laut Plan"]])))
    assert (given(case, "f_k"), given(case, "l")) == ({"W1": 5e6}, {"W1": 3})


@in_every_workbook
@pytest.mark.parametrize("cell", ["#BEZUG!", "#NV", "#N/A", "####", MAY_2, Struck("l [m]")])
@pytest.mark.parametrize("spot", [(0, 0), (0, 3), (2, 0)], ids=["id's heading", "heading", "id"])
def test_a_flawed_id_or_heading_is_no_remark(save, cell, spot):
    rows = [list(row) for row in ROWS]
    rows[spot[0]][spot[1]] = cell
    assert f"list[EG]:{spot[0] + 1}: Cell" in refusal(save(Page(rows)))


@in_every_workbook
def test_what_is_hidden_is_named(save):
    shown = Page([HEADER, W1, [*W2[:2], Formatted(300, ";;;", ""), 150]], "EG", False, [1], [3])
    content = save(shown, Page([HEADER, ["W3", 1, 2, 3]], "alt", is_hidden=True))
    assert notes(content) == [
        "sheet EG, D1:D3 'n_Qk [kN/m] | 62 | 150': hidden, but counts all the same",
        "sheet EG, A2:D2 'W1 | 3.49 | 215 | 62': hidden, but counts all the same",
        "sheet EG, C3 '300': hidden by the number format, but counts all the same",
        "sheet alt, A1:D2 'Pos. | l [m] | n_Gk [kN/m] | n_Qk [kN/m] // W3 | 1 | 2 | 3': "
        "hidden sheet that lists walls, not read",
    ]
    assert given(linked_case(content), "n_Gk") == {"W1": 215e3, "W2": 300e3}


@in_every_workbook
def test_a_value_merged_across_two_quantities_is_refused(save):
    page = Page([HEADER, W1, [*W2[:3], ""]], merged=[(2, 2, 2, 3)])
    assert "Cell C3: The cell is merged across" in refusal(save(page))


def test_what_a_merged_cell_covers_is_named():
    merge = '</sheetData><mergeCells><mergeCell ref="D2:D3"/></mergeCells>'
    content = rewritten(as_xlsx(Page(ROWS)), ("</sheetData>", merge))
    assert notes(content) == ["sheet EG, D3 '150': covered by a merged cell, not read"]


def test_a_formula_counts_only_where_it_was_calculated():
    manual = (CALCULATED[0], ' calcMode="manual"')
    assert given(linked_case(with_formula(150, CALCULATED)), "n_Qk")["W2"] == 150e3
    assert "no saved value" in refusal(with_formula(0))
    assert "no saved value" in refusal(with_formula(9, (manual[0], f'{manual[1]} calcOnSave="0"')))
    stale = ("</sheetData>", '</sheetData><sheetCalcPr fullCalcOnLoad="1"/>')
    assert "no saved value" in refusal(with_formula(9, CALCULATED, stale))
    assert "set to manual" in notes(with_formula(9, manual))[0]
    assert "D3 '0': a formula gives 0" in notes(with_formula(0, CALCULATED))[0]


def test_a_formula_that_gives_an_empty_text_is_an_empty_cell():
    content = with_formula("", CALCULATED, ('<c r="D3">', '<c r="D3" t="str">'))
    assert given(linked_case(content), "n_Qk") == {"W1": 62e3}


def test_comments_and_conditional_striking_are_named():
    def change(book):
        book.active["D2"].comment = openpyxl.comments.Comment("neu: 150", "M")
        rule = CellIsRule("greaterThan", ["100"], font=Font(strike=True))
        book.active.conditional_formatting.add("D2:D3", rule)

    conditional, comment = notes(xlsx(ROWS, change=change))
    assert conditional.startswith("sheet Sheet, D2:D3: conditional formatting")
    assert comment == "sheet Sheet, D2 'neu: 150': comment, not read"


def formatted_to_the_edge(book):
    for line in range(1, 300):
        book.active.cell(line, 16_384).font = Font(bold=True)


STRICT = [
    ("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"),
    ("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
]
ODD_FILES = {
    "strict": lambda: rewritten(xlsx(ROWS), *STRICT),
    "empty fill": lambda: rewritten(xlsx(ROWS), ("<fill><patternFill /></fill>", "<fill />")),
    "unknown style": lambda: rewritten(xlsx(ROWS), ('<c r="D3"', '<c s="99" r="D3"')),
    "no addresses": lambda: rewritten(xlsx(ROWS), (' r="D3"', ""), (' r="3"', "")),
    "formatted to the edge": lambda: xlsx(ROWS, change=formatted_to_the_edge),
}


@pytest.mark.parametrize("kind", ODD_FILES)
def test_an_odd_workbook_opens(kind):
    assert given(linked_case(ODD_FILES[kind]()), "n_Qk") == {"W1": 62e3, "W2": 150e3}


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (zipped({"xl/workbook.bin": "?"}), "xlsb"),
        ("<html><table><tr><td>Pos.</td></tr></table></html>", "HTML"),
        ('<?xml version="1.0"?>\n<Workbook/>', "XML"),
        ('Pos.;l [m];Bemerkung\nW1;3;"neu\nW2;5', "does not end"),
    ],
    ids=lambda value: value if len(value) < 15 else "",
)
def test_another_kind_of_file_is_named(content, says):
    assert says in refusal(content)
