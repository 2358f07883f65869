"""Aggregates, arguments and given values."""

import pytest

from support import calculated, checked
from support.rulebooks import rulebook_of, small_rulebook

HOUSE = """
format: 1
shared: {walls: {t: 20 cm}}
storeys: [{id: EG, z: 3 m}, {id: OG, z: 6 m}, {id: DG, z: 8 m}]
walls: [{id: A, l: 1 m}, {id: B, l: 2 m}, {id: C, l: 6 m, t: 30 cm}]
"""


def found(rulebook, name, label="building", case=HOUSE):
    return checked(case, rulebook).explain(f"{label}.{name}")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(l for wall)", 9),
        ("mean(l for wall if l >= 2 [m])", 4),
        ("min(t for wall) + max(t for wall)", 0.5),
        ("count(wall if t < 25 [cm]) * 1 [m]", 2),
        ("sum(l for wall if l > 9 [m])", 0),
        ("l(wall='B')", 2),
        ("sum(z * index(storey) for storey)", 39),
        ("sum(sum(z for storey if z >= this(z)) for storey)", 39),
    ],
)
def test_aggregates(formula, expected):
    assert found(rulebook_of(length=formula), "length").value == pytest.approx(expected)


def test_the_step_says_which_subjects_were_left_out():
    step = found(rulebook_of(length="sum(l for wall if l >= 2 [m])"), "length").step
    assert step.derivation.over[0][1:] == (("B", "C"), ("A",))


def test_the_least_of_nothing_is_out_of_scope():
    assert (
        found(rulebook_of(length="min(l for wall if l > 9 [m])"), "length").status == "out_of_scope"
    )


def test_a_list_that_the_case_lacks_is_missing_and_not_empty():
    calculation = calculated(rulebook_of(flag="all(l > t for wall)"), "flag")
    assert [missing.quantity for missing in calculation.missing] == ["walls"]


def test_a_wall_whose_filter_is_unknown_is_not_dropped():
    calculation = found(rulebook_of(length="sum(l for wall if N > 0 [kN])"), "length")
    assert [m[:2] for m in calculation.missing] == [("A", "N"), ("B", "N"), ("C", "N")]


def test_a_given_value_does_not_answer_for_another_argument():
    rulebook = rulebook_of(y="2 * x", ratio="y + y(x=10)")
    assert calculated(rulebook, "ratio", x="1").value == 22
    assert calculated(rulebook, "ratio", y="5").value == 25


@pytest.mark.parametrize(
    ("given", "sides"), [("0.7", []), ("0.75", ["unsafe"]), ("0.60", ["safe"])]
)
def test_a_given_value_is_flagged_where_the_other_inputs_disagree(given, sides):
    calculation = calculated(rulebook_of(ratio="x / 3"), "ratio", x="2", ratio=given)
    assert calculation.value == float(given)
    assert [override.side for override in calculation.overrides] == sides
    assert calculation.unused == []


def test_defaults_are_listed_as_assumptions_and_spare_inputs_as_unused():
    rules = "- {defines: ratio, clause: 6.10, formula: x * y}"
    rulebook = small_rulebook(rules, y="range: 0 .. 9, default: 2, default_is: safe")
    calculation = calculated(rulebook, "ratio", x="4", n="1")
    assert [(step.quantity, step.value) for step in calculation.assumptions] == [("y", 2)]
    assert [unused.quantity for unused in calculation.unused] == ["n"]


def test_what_does_not_apply_is_skipped_by_min_and_refused_by_arithmetic():
    rules = "- {defines: y, clause: 6.10, applies: flag, formula: 1}\n"
    least = small_rulebook(rules + "- {defines: ratio, clause: 6.10, formula: 'min(y, 5)'}")
    product = small_rulebook(rules + "- {defines: ratio, clause: 6.10, formula: y * 5}")
    assert [calculated(least, "ratio", flag=flag).value for flag in ("yes", "no")] == [1, 5]
    assert calculated(least, "ratio").status == "open"
    assert calculated(product, "ratio", flag="no").status == "out_of_scope"
