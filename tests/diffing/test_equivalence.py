"""A rule that is only rewritten is no change, and a changed one never passes for rewritten."""

import pytest

from lotrecht.diffing.equivalence import Equivalence
from lotrecht.rulebook.fingerprint import rule_hash
from support.rulebooks import small_rulebook


def versions(old, new, name="ratio"):
    rules = (
        f"- {{defines: {name}, clause: 6.10, editions: [{edition}], {body}}}"
        for edition, body in (("old", old), ("new", new))
    )
    rulebook = small_rulebook("\n".join(rules))
    return rulebook, [rulebook.chapters[f"TEST:{e}"].definitions[name] for e in ("old", "new")]


def are_same(old, new, name="ratio"):
    rulebook, rules = versions(old, new, name)
    return Equivalence(rulebook).same(*rules)


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("0.85 * x / 1.5", "x * 17 / 30", True),
        ("0.85 * x / 1.5", "0.5667 * x", False),
        ("(x + y)**2", "x**2 + 2 * x * y + y**2", True),
        ("l / 6 [m]", "l / 6000 [mm]", True),
        ("l / 6 [m]", "l / 6 [mm]", False),
        ("min(x, 0.9) * n", "min(n * x, 0.9 * n)", True),
        ("min(x, 0.9) * y", "min(y * x, 0.9 * y)", False),  # y may be negative
        ("min(x, 0.9 * n)", "min(x * n, 0.9 * n)", False),
        ("min(x, y) + 1", "min(1 + y, 1 + x)", True),
        ("min(x, y)", "max(x, y)", False),
        ("sqrt(x**2)", "x", False),
        ("sum(l * t for wall)", "sum(t * l for wall)", True),
        ("sum(l * t for wall)", "sum(t * l for wall if flag)", False),
        ("sum(l for wall)", "max(l for wall)", False),
        ("y(x=1)", "y(x=2)", False),
        ("x > 1 and flag", "not (x <= 1 or not flag)", True),
        ("x > 1", "x >= 1", False),
        ("zone == 'a'", "zone != 'b'", True),
    ],
)
def test_formulas(old, new, same):
    assert are_same(f'formula: "{old}"', f'formula: "{new}"') is same


def branches(*pairs):
    return f"branches: [{', '.join(f'{{when: {when}, formula: {f}}}' for when, f in pairs)}]"


@pytest.mark.parametrize(
    ("new", "same"),
    [
        (branches(("x >= 10", "2"), ("otherwise", "y")), True),
        (branches(("x < 5", "y"), ("5 <= x < 10", "1 * y"), ("10 <= x", "2.0")), True),
        (branches(("x <= 10", "y"), ("x > 10", "2")), False),
        (branches(("x < 10", "2"), ("x >= 10", "y")), False),
        (branches(("x < 10", "y"), ("x >= 10", "2")) + ", applies: flag", False),
        (branches(("x < 10", "y"), ("x >= 10", "2, requires: limits")), False),
    ],
)
def test_branches(new, same):
    assert are_same(branches(("x < 10", "y"), ("x >= 10", "2")), new) is same


@pytest.mark.parametrize(
    ("heads", "cells", "same"),
    [
        ("< 1 | >= 1", "2.0 | 3", True),
        ("< 1 | >= 1", "2 | 4", False),
        ("<= 1 | > 1", "2 | 3", False),
    ],
)
def test_tables(heads, cells, same):
    table = 'table: {{columns: [x], grid: "| {} |\\n| {} |"}}'.format
    assert are_same(table("< 1 | >= 1", "2 | 3"), table(heads, cells)) is same


def test_the_hash_follows_the_meaning_and_not_the_place_or_evidence():
    _, (old, new) = versions("formula: 2 * x", "formula: 2*x, evidence: recalled")
    _, (_, other) = versions("formula: 2 * x", "formula: 3 * x")
    assert rule_hash(old) == rule_hash(new) != rule_hash(other)
