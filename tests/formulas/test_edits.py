import pytest

from lotrecht.formulas.edits import omissions, reversals, single_edits
from lotrecht.formulas.parser import parse_formula


@pytest.mark.parametrize(
    ("formula", "source", "expected"),
    [
        ("a * b / c", omissions, ["a * b", "a / c", "b / c"]),
        ("a * b * c", omissions, ["a * b", "a * c", "b * c"]),
        ("a - b**2", omissions, ["a", "a - b"]),
        (
            "min(a, b, sqrt(c))",
            omissions,
            ["min(b, sqrt(c))", "min(a, sqrt(c))", "min(a, b)", "min(a, b, c)"],
        ),
        ("min(a, b + c)", reversals, ["max(a, b + c)", "min(a, b - c)"]),
        ("max(l for wall)", reversals, ["min(l for wall)"]),
        ("a", omissions, []),
    ],
)
def test_each_edit_makes_one_change(formula, source, expected):
    edits = single_edits(parse_formula(formula), source)
    assert [edit.formula for edit in edits] == [parse_formula(text) for text in expected]
