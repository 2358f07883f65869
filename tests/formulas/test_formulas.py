"""Parsing, computing and printing formulas."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotrecht.formulas.parser import parse_formula
from lotrecht.formulas.typeset import as_text
from lotrecht.messages import Unreadable
from support import calculated
from support.formula_strategy import formulas
from support.rulebooks import rulebook_of, small_rulebook


def value_of(formula, **values):
    return calculated(rulebook_of(ratio=formula), "ratio", **values)


def truth_of(formula, **values):
    return calculated(rulebook_of(flag=formula), "flag", **values)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("8 - 3 - 2", 3),
        ("8 / 4 / 2", 1),
        ("-2 ** 2", -4),
        ("2 ** 3 ** 2", 512),
        ("2 ** -1", 0.5),
        ("min(3, 1, 2) + max(3, 1, 2)", 4),
        ("175 [mm] / 1 [m]", 0.175),
        ("tan(45 [°]) + sin(30 [°]) + cos(60 [°])", 2),
        ("sqrt(16) + log10(100) + abs(-1) + exp(0)", 8),
    ],
)
def test_arithmetic_follows_the_usual_precedence(formula, expected):
    assert value_of(formula).value == pytest.approx(expected)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('x')",
        "open('x')",
        "x.__class__",
        "(lambda: 1)()",
        "[x for x in y]",
        "x; y",
        "x[0]",
        "1 if x else 2",
        "(" * 100 + "1" + ")" * 100,
        "+".join("1" * 1000),
        "",
        "1,5",
    ],
)
def test_anything_but_the_grammar_is_refused(text):
    with pytest.raises(Unreadable):
        parse_formula(text)


@given(
    st.lists(st.sampled_from([*"1x(),+-*/<=[]'.²", "min", " for ", " if ", "not ", " in ", "m"]))
)
def test_any_text_gives_a_printable_tree_or_a_clean_error(pieces):
    try:
        assert as_text(parse_formula("".join(pieces)), "de")
    except Unreadable as error:
        assert error.cause.de != error.cause.en


@pytest.mark.parametrize("name", ["E", "I", "S", "Q", "gamma", "beta"])
def test_names_that_sympy_reserves_are_ordinary_quantities(name):
    rules = f"- {{defines: ratio, clause: 6.10, formula: 2 * {name}}}"
    rulebook = small_rulebook(rules, **{name: "range: 0 .. 9"})
    assert calculated(rulebook, "ratio", **{name: "3"}).value == 6


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("0.85*f_k/1.5", "0.85 · f_k / 1.5"),
        ("a-(b-c)", "a − (b − c)"),
        ("2.5*3.5", "2.5 · 3.5"),
        ("z*0.80*a", "z · 0.80 · a"),
        ("a/(b*c)", "a / (b · c)"),
        ("(2 [m])**2", "(2 m)²"),
        ("a * -b", "a · (−b)"),
        ("a or b and c", "a or (b and c)"),
    ],
)
def test_printing_keeps_order_digits_and_brackets(formula, printed):
    assert as_text(parse_formula(formula), "en") == printed


def test_german_has_a_decimal_comma_and_separates_by_semicolon():
    assert as_text(parse_formula("min(0.9, 1.6)"), "de") == "min(0,9; 1,6)"


def read_back(printed, **names):
    """Python itself is the independent reader."""
    for sign, python in {"·": "*", "−": "-", "²": "**2", "√": "sqrt", "“Title”": "x"}.items():
        printed = printed.replace(sign, python)
    return eval(printed, {"sqrt": math.sqrt, **names})


@given(formulas)
def test_a_printed_formula_reads_back_to_the_computed_value(formula):
    calculation = value_of(formula, x="-1.25", y="3")
    if calculation.status != "ok":
        assert "/" in formula
        return
    expected = pytest.approx(read_back(formula, x=-1.25, y=3), abs=1e-9)
    assert calculation.value == expected
    assert read_back(as_text(parse_formula(formula), "en"), x=-1.25, y=3) == expected
    assert read_back(as_text(calculation.step.derivation.body.substituted, "en")) == expected


@pytest.mark.parametrize(
    ("formula", "holds"),
    [
        ("0.175 [m] >= 175 [mm]", True),
        ("0.175 [m] < 175 [mm]", False),
        ("2.625 / 0.175 <= 15", True),
        ("6.48 / 0.24 > 27", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 - 0.3 > 0", False),
        ("1.000001 <= 1", False),
        ("1 < 2 <= 2 < 3", True),
        ("1 < 3 < 2", False),
        ("3 in (2, 3)", True),
        ("3 not in (2, 3)", False),
    ],
)
def test_comparisons_hold_within_the_tolerance(formula, holds):
    assert truth_of(formula).value is holds


@pytest.mark.parametrize(
    "formula", ["1 / x", "sqrt(x - 1)", "log10(x)", "(x - 8) ** 0.5", "9e99 ** 9"]
)
def test_what_cannot_be_computed_is_out_of_scope(formula):
    calculation = value_of(f"min(1, 0 * {formula})", x="0")
    assert (calculation.status, calculation.value) == ("out_of_scope", None)
    assert re.search("zero|not defined", calculation.reasons[0].text.en)


def test_all_missing_inputs_are_named_at_once():
    calculation = value_of("0 * x + min(y, n)")
    assert calculation.status == "open"
    assert [missing.quantity for missing in calculation.missing] == ["x", "y", "n"]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("x > 1 and y > 9", False),
        ("x > 1 or y < 9", True),
        ("x > 1 and y < 9", None),
        ("not x > 1 or y > 9", None),
    ],
)
def test_an_unknown_matters_only_where_it_could_change_the_answer(formula, value):
    assert truth_of(formula, y="2").value is value
