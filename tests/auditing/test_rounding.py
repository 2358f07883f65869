"""The bands are held against the formulas themselves, worked out in Python."""

from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotrecht import audit
from lotrecht.auditing.rounding import Rounding
from lotrecht.evaluation.single_value import evaluate_value
from lotrecht.inputs.case_files.reader import parse_case
from support import calculated
from support.rulebooks import rulebook_of, small_rulebook

FORMULAS = {
    "x * y": lambda x, y: x * y,
    "x / y - 1 / x": lambda x, y: x / y - 1 / x,
    "max(x, y)": max,
    "min(x, 5) * sqrt(y)": lambda x, y: min(x, 5) * sqrt(y),
}
RULEBOOKS = {formula: rulebook_of(ratio=formula) for formula in FORMULAS}
TENTHS = st.integers(10, 99).map(lambda tenths: tenths / 10)
SHIFTS = st.sampled_from((-0.05, -0.02, 0.0, 0.03, 0.05))


def reach(rulebook, **values):
    calculation = calculated(rulebook, "ratio", **values)
    evaluation = evaluate_value(calculation.case, "ratio")
    band = Rounding(evaluation.evaluator).band(evaluation.roots[0])
    return calculation.value + band.low, calculation.value + band.high


@given(st.sampled_from(sorted(FORMULAS)), TENTHS, TENTHS, SHIFTS, SHIFTS)
def test_every_true_value_lies_within_the_band(formula, x, y, x_shift, y_shift):
    low, high = reach(RULEBOOKS[formula], x=f"~{x}", y=f"~{y}")
    assert low - 1e-9 <= FORMULAS[formula](x + x_shift, y + y_shift) <= high + 1e-9


def test_two_equal_values_in_a_maximum_may_both_be_lower():
    assert reach(RULEBOOKS["max(x, y)"], x="~2.0", y="~2.0")[0] <= 1.95 + 1e-9


def test_the_band_of_a_product_is_hardly_wider_than_its_corners():
    corners = (1.95 * 2.95, 2.05 * 3.05)
    assert reach(RULEBOOKS["x * y"], x="~2.0", y="~3.0") == pytest.approx(corners, abs=0.01)


def test_one_unknown_that_enters_twice_cancels():
    assert reach(rulebook_of(y="x + 3", ratio="y - x"), x="~2") == pytest.approx((3, 3))


def test_a_rounded_value_beyond_a_limit_is_still_carried_on():
    rulebook = small_rulebook("""
        - {defines: y, clause: 6.10, formula: x / 3}
        - limits: small
          clause: 6.10
          TITLE
          way_on: {de: a, en: a}
          conditions: [{check: below, TITLE, condition: y <= 0.667}]
        - {defines: ratio, clause: 6.10, requires: small, formula: 100 * y}
        """)
    text = "format: 1\nbuilding: {x: 2}\nsubmitted: {building: {y: 0.67, ratio: 67.0}}"
    found = audit(parse_case(text, "case.yaml", rulebook)).findings[0]
    assert (found.quantity, found.classification) == ("ratio", "rounding")
