"""Each thing that the lint proves, shown by a broken rule that it catches."""

import pytest

from lotrecht.lint.links import lint
from lotrecht.messages import InputError
from lotrecht.rulebook.loading import shipped_rulebook
from support.rulebooks import small_rulebook


def faults(rules, **quantities):
    try:
        problems = lint(small_rulebook(rules, **quantities))
    except InputError as error:
        problems = error.problems
    return "\n".join(problem.say("en") for problem in problems)


def rule(formula, name="ratio", more=""):
    return f'- {{defines: {name}, clause: 6.10, formula: "{formula}"{more}}}\n'


def branches(*conditions):
    listed = ", ".join(f'{{when: "{when}", formula: 1}}' for when in conditions)
    return f"- {{defines: ratio, clause: 6.10, branches: [{listed}]}}"


def table(axis, *heads, more=""):
    grid = "\\n".join(f"| {head} | 1 |" for head in heads)
    return f'- {{defines: ratio, clause: 6.10, table: {{rows: [{axis}], grid: "{grid}"{more}}}}}'


def test_the_shipped_rules_are_sound():
    assert lint(shipped_rulebook()) == []


BROKEN = {
    "sum of unlike dimensions": (rule("(t + N) / t"), "dimension"),
    "a number that lacks its unit": (rule("1.6 - l / 6"), "dimension"),
    "a result of the wrong dimension": (rule("t * l", "length"), "dimension"),
    "a root of a length": (rule("1 / sqrt(t)"), "dimension"),
    "a sine of a number": (rule("sin(x)"), "dimension"),
    "a comparison of unlike dimensions": (rule("t > 1", "flag"), "dimension"),
    "a truth in arithmetic": (rule("2 * flag"), "expected is number"),
    "an unknown name": (rule("2 * lenght / t"), "Did you mean 'length'"),
    "an undeclared quantity": (rule("1", "ration"), "'ration' is unknown"),
    "an unknown choice": (rule("zone == 'c'", "flag"), "choice 'c' is unknown"),
    "an unknown clause": (rule("1").replace("6.10", "6.1"), "clause '6.1' is unknown"),
    "an unknown edition": (rule("1", more=", editions: [older]"), "edition 'older'"),
    "an unknown key": (rule("1", more=", aplies: flag"), "Did you mean 'applies'"),
    "unknown limits": (rule("1", more=", requires: scope"), "'scope' is unknown"),
    "a cycle": (rule("x + 1") + rule("y", "x") + rule("ratio", "y"), "ratio → x → y → ratio"),
    "a cycle in one edition": (rule("x") + rule("ratio", "x", ", editions: [old]"), "A cycle"),
    "two rules": (
        rule("1") + rule("2", more=", editions: [old]"),
        "rules.yaml:2: 'ratio' is already",
    ),
    "a gap at an edge": (branches("t < 175 [mm]", "t > 0.175 [m]"), "no branch holds at t = 0.175"),
    "an overlap at an edge": (branches("t <= 175 [mm]", "2 * t >= 35 [cm]"), "1 + 2 overlap"),
    "a gap among choices": (branches("zone == 'a'"), "zone = b"),
    "a gap in two conditions": (branches("flag", "not flag and x > 1"), "A gap"),
    "a gap between fractions": (branches("x <= 3", "x >= 4"), "A gap"),
    "an early otherwise": (branches("otherwise", "flag"), "overlaps later"),
    "a gap between bands": (table("t", "< 1 m", "> 1 m"), "gap between bands"),
    "bands that overlap": (table("t", "<= 1 m", ">= 100 cm"), "overlap"),
    "a repeated row": (table("zone", "a", "a"), "overlap"),
    "a band without its unit": (table("t", "< 1"), "dimension"),
    "an unknown head": (table("zone", "c"), "head 'c' is unknown"),
    "points out of order": (table("x", "2", "1", more=", interpolate: [x]"), "does not ascend"),
    "one language only": ("- {defines: x, clause: 6.10, fail: {en: No}}", "'de' is missing"),
    "two bodies": (rule("1", more=", fail: {de: a, en: a}"), "Exactly one"),
    "code": (rule("exec('1')"), "no function 'exec'"),
    "a wall's value in the building's check": (
        "- {proof: p, clause: 6.10, TITLE, checks: [{check: c, TITLE, condition: 't > l'}]}",
        "depends on a 'wall'",
    ),
    "demand and capacity of unlike dimensions": (
        "- {check: c, clause: 6.10, TITLE, demand: N, capacity: t}",
        "dimension",
    ),
    "a route to itself": ("- {proof: p, clause: 6.10, TITLE, routes: [p]}", "route 'p'"),
}


@pytest.mark.parametrize("name", BROKEN)
def test_it_catches(name):
    rules, message = BROKEN[name]
    found = faults(rules)
    assert message in found
    assert found.startswith("rules.yaml:")


@pytest.mark.parametrize(
    "rules",
    [
        branches("n <= 3", "n >= 4"),
        branches("t < l", "l <= t"),
        branches("flag and 1 < x <= 2", "not flag or x <= 1 or x > 2"),
        branches("zone in ('a')", "zone != 'a'"),
        rule("sqrt(t * l) / t"),
        rule("1", more=", editions: [new]") + rule("2", more=", editions: [old]"),
    ],
)
def test_it_accepts(rules):
    assert faults(rules) == ""


@pytest.mark.parametrize(
    ("declaration", "message"),
    [
        ("unit: m", "lacks 'range'"),
        ("type: boolean, default: no", "lacks 'default_is'"),
        ("role: judgement, default: yes, default_is: regular", "affirmed by default"),
    ],
)
def test_an_input_must_be_bounded_and_its_default_justified(declaration, message):
    assert message in faults(rule("1"), extra=declaration)
