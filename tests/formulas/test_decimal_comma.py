"""A decimal comma must never pass for a comma that separates two values."""

import pytest

from lotrecht.formulas.parser import parse_formula, parse_selection
from lotrecht.formulas.table import Axis, parse_table
from lotrecht.formulas.typeset import as_text
from lotrecht.formulas.units import NO_UNIT
from lotrecht.messages import Unreadable


def table(head, cell):
    return parse_table([Axis(parse_formula("x"), False)], [], f"|{head}|{cell}|", NO_UNIT, None)


@pytest.mark.parametrize(
    "read",
    [
        lambda: parse_formula("max(0,6, 0,5 · a / t)"),
        lambda: parse_formula("max(0,5 · a/t, 0.4)"),
        lambda: parse_formula("t in (11,5 [cm], 24 [cm])"),
        lambda: parse_formula("f(x=0,5)"),
        lambda: parse_formula("unit == 'a' and 0,5 < x and unit == 'b'"),
        lambda: parse_selection("wall if x in (1,5)"),
        lambda: table("1,5", "1"),
        lambda: table("'1,5'", "1"),
        lambda: table("<= 17,5 cm", "1"),
        lambda: table("1", "0,5"),
        lambda: table("1", "min(0,5, x)"),
    ],
)
def test_a_comma_between_digits_is_refused(read):
    with pytest.raises(Unreadable, match="decimal point, or a space"):
        read()


def test_a_comma_before_a_space_or_within_a_choice_is_read():
    assert as_text(parse_formula("max(1, 2)"), "de") == "max(1; 2)"
    assert as_text(parse_formula("mortar == 'M2,5'"), "de") == "mortar = M2,5"
    assert table("1, 5", "1").row_heads[0][0].keys == ("1", "5")
