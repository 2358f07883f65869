"""A step as a pint quantity and as a sympy expression."""

import pint
import pytest
import sympy

import lotrecht
from support import CASES, WALL, calculated, checked
from support.rulebooks import rulebook_of, small_rulebook

x, y = sympy.symbols("x y")


@pytest.fixture(scope="module")
def steps():
    return {step.quantity: step for step in checked(WALL).steps}


def test_a_quantity_combines_with_the_users_own(steps):
    force = steps["n_Rd"].to_pint() * pint.Quantity("50 cm")
    assert force.m_as("kN") == pytest.approx(489.6 / 2)
    assert steps["t"].to_pint().units == pint.Unit("cm")
    assert steps["vertical_resistance"].to_pint().m_as("%") == pytest.approx(100 * 360 / 489.6)
    assert steps["slab"].to_pint() is steps["end_support"].to_pint() is None


def test_a_formula_can_be_differentiated(steps):
    f_d = steps["f_d"]
    assert f_d.formula == "ζ · f_k / γ_M"
    slope = f_d.to_sympy().diff(sympy.Symbol("f_k")).subs(f_d.sympy_values())
    assert float(slope) == pytest.approx(0.85 / 1.5)


def test_a_check_is_its_inequality(steps):
    assert steps["vertical_resistance"].to_sympy() == sympy.Le(*sympy.symbols("n_Ed n_Rd"))


def test_an_input_has_no_formula(steps):
    assert (steps["t"].formula, steps["t"].to_sympy(), steps["t"].sympy_values()) == (
        None,
        None,
        {},
    )


def test_a_step_without_a_value_has_its_text_but_no_expression():
    step = calculated(rulebook_of(ratio="2 * x"), "ratio").step
    assert step.formula.startswith("2 · ")
    assert step.to_sympy() is step.to_pint() is None


def test_an_unknown_that_was_not_needed_is_left_out():
    step = calculated(rulebook_of(flag="x > 1 or 0 < y <= 2"), "flag", y="2").step
    assert step.to_sympy() == sympy.And(sympy.Lt(0, y), y <= 2)


def test_angles_are_in_degrees():
    step = calculated(rulebook_of(ratio="sin(x * 1 [°])"), "ratio", x="30").step
    assert step.to_sympy() == sympy.sin(sympy.pi * x / 180)


def test_a_table_gives_its_interpolation():
    rulebook = small_rulebook("""
        - defines: ratio
          clause: 6.10
          table:
            rows: [x]
            interpolate: [x]
            grid: |
              | 0 | 1 |
              | 2 | 7 |
        """)
    assert calculated(rulebook, "ratio", x="1").step.to_sympy() == 1 + 3 * x


@pytest.mark.parametrize("case", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_putting_the_values_in_gives_the_value_of_the_step(case):
    computed = (s for s in lotrecht.check(case).steps if s.formula and s.outcome in ("ok", "pass"))
    one_of_each = {(step.quantity, step.formula): step for step in computed}.values()
    tried = [step for step in one_of_each if isinstance(step.value, float | bool)]
    for step in tried:
        value = step.to_sympy().subs(step.sympy_values())
        if step.in_si() is None:
            assert bool(value) is (step.is_check or step.value), step
        else:
            assert float(value) == pytest.approx(step.in_si(), rel=1e-9, abs=1e-9), step
    assert len(tried) > 20
