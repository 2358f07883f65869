"""What a person sees of a value under a number format."""

import pytest

from lotrecht.documents.sheets.cells import Flaw, text_cell
from lotrecht.documents.sheets.number_format import formatted_text, number_cell

BY_SIZE = '[<1]0.00" MN/m";[>=1000]0.0," MN/m";0" kN/m"'


@pytest.mark.parametrize(
    ("value", "code", "text", "shown"),
    [
        (2.365, "General", "2.365", "2.365"),
        (2.365, "#,##0.0", "2.365", "2.4"),
        (2.5, "@", "2.5", "2.5"),
        (2.5, 'General" m"', "2.5 m", "2.5 m"),
        (0.15, r"0.00\ [$MN/m]", "0.15 MN/m", "0.15 MN/m"),
        (0.15, "0.00 [$MN/m-407]", "0.15 MN/m", "0.15 MN/m"),
        (24, "[$-407]0.0 cm", "24.0 cm", "24.0 cm"),
        (24, r"0\ \c\m", "24 cm", "24 cm"),
        (24, '0" c;m"', "24 c;m", "24 c;m"),
        (0.15, BY_SIZE, "0.15 MN/m", "0.15 MN/m"),
        (150, BY_SIZE, "150 kN/m", "150 kN/m"),
        (1550, BY_SIZE, "1.55 MN/m", "1.6 MN/m"),
        (-5, '0" kN";[Red]-0.0" MN"', "-5.0 MN", "-5.0 MN"),
        (-5, "0.0_);(0.0)", "-5.0", "-5.0"),
        (1500, r"#\ ##0", "1500", "1500"),
        (1500, "0.00E+00", "1500", "1500"),
        (2.5, "# ?/?", "2.5", "2.5"),
        (0.8734, "0.0%", "87.34 %", "87.3 %"),
        (87, '0"%"', "87 %", "87 %"),
        (7, '"W"0', "W7", "W7"),
        (62, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', "62.00", "62.00"),
    ],
)
def test_a_number_is_read_as_it_is_shown(value, code, text, shown):
    assert number_cell(value, code)[:4] == (text, shown, None, False)


@pytest.mark.parametrize(
    ("value", "code", "flaw"),
    [
        (46144, "dd/ mmm", Flaw.DATE),
        (46144, "[$-F800]dddd, mmmm dd, yyyy", Flaw.DATE),
        (0.1, "[h]:mm", Flaw.DATE),
        (0.1, "mm:ss.0", Flaw.DATE),
        (62, '"150"', Flaw.DISGUISED),
        (250, '0","00', Flaw.DISGUISED),
        (-5, "0;0", Flaw.DISGUISED),
        (150, '[>100]"zu groß";0', Flaw.DISGUISED),
        (5, "[<1]0;[>9]0", Flaw.DISGUISED),
    ],
)
def test_a_number_that_is_shown_as_something_else_is_flawed(value, code, flaw):
    assert number_cell(value, code).flaw == flaw


@pytest.mark.parametrize(
    ("value", "code"), [(10, ";;;"), (0, "0;-0;"), (0, '0;-0;"-"'), (0, '0;-0;_-* "-"??_-;@')]
)
def test_a_number_that_is_not_shown_is_marked(value, code):
    cell = number_cell(value, code)
    assert (cell.text, cell.is_concealed, cell.flaw) == (str(value), True, None)


@pytest.mark.parametrize(
    ("code", "text"),
    [('0;;;@" MN/m"', "0,15 MN/m"), ('@" MN/m"', "0,15 MN/m"), ('0" MN/m"', "0,15")],
)
def test_only_the_part_for_text_applies_to_text(code, text):
    assert formatted_text(text_cell("0,15"), code).text == text
