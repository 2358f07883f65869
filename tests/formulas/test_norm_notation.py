"""The signs that a norm prints, and `pi`, `ln`, `atan` and `floor`."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotrecht.formulas.parser import parse_formula
from lotrecht.formulas.symbolic import symbolic
from lotrecht.formulas.typeset import as_text
from lotrecht.lint.formula_types import TypeChecker, number
from lotrecht.messages import Unreadable
from support import calculated
from support.formula_strategy import formulas
from support.rulebooks import rulebook_of, small_rulebook


def value_of(formula, **values):
    return calculated(rulebook_of(ratio=formula), "ratio", **values).value


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("pi", math.pi),
        ("π · 2²", 4 * math.pi),
        ("ln(exp(3))", 3),
        ("atan(1) / 1 [°]", 45),
        ("floor(2.9)", 2),
        ("floor(-2.1)", -3),
        ("floor(0.3 / 0.1)", 3),
        ("floor(2.999999)", 2),
        ("−3²", -9),
        ("2 · 3² / 6", 3),
        ("2^3^2", 512),
        ("2^−1 · 4", 2),
        ("10⁻³ · 2¹⁰", 1.024),
        ("(3 [m])² / 1 [m²]", 9),
    ],
)
def test_values(formula, expected):
    assert value_of(formula) == pytest.approx(expected)


@given(formulas, st.sampled_from([("<=", "≤"), (">=", "≥"), ("!=", "≠")]), st.booleans())
def test_printed_signs_give_the_same_tree_as_typed_ones(formula, signs, is_raised):
    printed = formula.replace(" ** 2", "²" if is_raised else "^2")
    printed = printed.replace("*", "·").replace("-", "−")
    assert parse_formula(f"{printed} {signs[1]} 1") == parse_formula(f"{formula} {signs[0]} 1")


@given(formulas, st.sampled_from(["pi * {}", "ln(1 + abs({}))", "atan({}) / 1 [°]"]))
def test_the_engine_and_sympy_agree_with_python(inner, outer):
    formula = outer.format(inner)
    if (value := value_of(formula, x="-1.25", y="3")) is None:
        assert "/" in inner
        return
    names = vars(math) | {"x": -1.25, "y": 3, "ln": math.log}
    expected = pytest.approx(eval(formula.replace("/ 1 [°]", "* 180 / pi"), names), abs=1e-9)
    term = symbolic(parse_formula(formula.replace("pi", "π")))
    assert value == expected
    assert (
        float(term.subs({symbol: names[symbol.name] for symbol in term.free_symbols})) == expected
    )


@given(st.integers(-900, 900), st.integers(1, 900))
def test_floor_divides_decimals_as_whole_numbers_divide(top, bottom):
    formula = f"floor({top / 100:.2f} / {bottom / 100:.2f})"
    assert value_of(formula) == int(symbolic(parse_formula(formula))) == top // bottom


@pytest.mark.parametrize("formula", ["ln(x)", "ln(x - 1)", "floor(9e99 ** 3 * 9e99)"])
def test_a_value_outside_the_domain_is_out_of_scope(formula):
    calculation = calculated(rulebook_of(ratio=formula), "ratio", x="0")
    assert calculation.status == "out_of_scope"
    assert "is not defined" in calculation.reasons[0].text.en


@pytest.mark.parametrize("text", ["6 [m]²", "6 [m]^2", "x²^2", "x^", "²", "2π", "pi()", "ln(1, 2)"])
def test_what_is_ambiguous_or_incomplete_is_refused(text):
    with pytest.raises(Unreadable):
        parse_formula(text)


def test_dimensions():
    checker = TypeChecker(rulebook_of(ratio="1"))
    for formula, unit in {"atan(t / l)": "°", "π · t²": "m²", "floor(l / t) + ln(x)": ""}.items():
        assert checker.infer(parse_formula(formula)) == number(unit)
    for formula in ("atan(t)", "ln(t)", "floor(t)", "atan(x) + 1", "t² ≤ l"):
        with pytest.raises(Unreadable):
            checker.infer(parse_formula(formula))


def test_printing():
    step = calculated(rulebook_of(ratio="floor(pi * ln(2)) + tan(atan(1))"), "ratio").step
    assert as_text(step.derivation.body.formula, "de") == "abgerundet(π · ln(2)) + tan(arctan(1))"


def test_a_table_takes_the_printed_signs_and_pi():
    rulebook = small_rulebook("""
        - defines: ratio
          clause: 6.10
          table:
            rows: [x * pi]
            grid: |
              |     |        |
              | ≤ 4 | −1     |
              | > 4 | 2 · pi |
        """)
    values = [calculated(rulebook, "ratio", x=x).value for x in "12"]
    assert values == pytest.approx([-1, 2 * math.pi])


@pytest.mark.parametrize("name", ["pi", "ln", "atan", "floor"])
def test_a_quantity_named_like_a_new_word_keeps_its_meaning(name):
    rules = f"- {{defines: ratio, clause: 6.10, formula: 2 * {name} + floor(π)}}"
    rulebook = small_rulebook(rules, **{name: "range: 0 .. 9"})
    assert calculated(rulebook, "ratio", **{name: "4"}).value == 11


def test_a_fact_named_pi_keeps_its_meaning():
    rulebook = small_rulebook("""
        - {fact: pi, clause: 6.10, TITLE, formula: x > 1}
        - {defines: flag, clause: 6.10, formula: not pi}
        """)
    assert calculated(rulebook, "flag", x="0").value is True


@pytest.mark.parametrize("undefined", ["ln(0)", "ln(-1)", "tan(90 [°])", "1 / 0"])
def test_an_undefined_constant_is_opaque_to_the_lint(undefined):
    assert len(symbolic(parse_formula(f"min(x, {undefined})")).free_symbols) == 2
