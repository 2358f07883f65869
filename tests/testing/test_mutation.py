"""Each fate below follows from the few rules and values in its test."""

import copy
from textwrap import dedent

import pytest

from lotrecht.formulas.typeset import as_text
from lotrecht.inputs.case_files.reader import parse_case, read_case
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.testing.coverage import entries_in
from lotrecht.testing.mutation.run import MutationRun
from lotrecht.testing.mutation.score import Score, scores
from lotrecht.testing.probes import probes_of
from lotrecht.testing.worked_cases import compare
from support import CASES, assert_valid, cli, cli_json
from support.rulebooks import rulebook_of, small_rulebook

STEPPED = """
    - defines: ratio
      clause: 6.10
      branches:
        - {when: x <= 2, formula: LOW}
        - {when: x > 2, formula: 3 * x}
"""
BANDED = """
    - defines: ratio
      clause: 6.10
      table:
        rows: [x]
        grid: |
          | <= 2       | 5 |
          | > 2, <= 4  | 7 |
          | > 4, <= 8  | 7 |
          | > 8        | - |
"""


def case_of(rulebook, text):
    return parse_case("format: 1\n" + dedent(text), "case.yaml", rulebook, (), ())


def examples(rulebook, *pairs):
    lines = [f"{{given: {{{given}}}, expected: {{ratio: {ratio}}}}}" for given, ratio in pairs]
    return case_of(rulebook, f"examples: [{', '.join(lines)}]")


def fates_of(*cases):
    rulebook = cases[0].rulebook
    return list(MutationRun(rulebook, entries_in(rulebook), probes_of(cases)))


def having(status, fates, kind=None):
    """The changes, as `before → after`."""
    changes = (
        f.variant.change for f in fates if f.status == status and kind in (None, f.mutant.kind)
    )
    return {f"{as_text(c.about, 'en')} → {as_text(c.replacement, 'en')}" for c in changes}


def test_a_constant_is_caught_only_with_enough_digits():
    rulebook = rulebook_of(ratio="0.85 * x")
    assert having("missed", fates_of(examples(rulebook, ("x: 2", "1.7")))) == {"0.85 → 0.8585"}
    assert having("missed", fates_of(examples(rulebook, ("x: 2", "1.700")))) == set()


def test_a_bound_that_never_governs_is_missed():
    fates = fates_of(examples(rulebook_of(ratio="min(x, 5)"), ("x: 2", "2.000")))
    assert having("missed", fates) == {"5 → 5.05", "min(x, 5) → x"}


@pytest.mark.parametrize(
    ("values", "missed"),
    [
        ({"1": "1.000", "3": "9.000"}, {"2 → 2.02", "x ≤ 2 → x < 2"}),
        ({"2": "2.000", "3": "9.000"}, {"2 → 2.02"}),
        ({"1": "1.000", "2.01": "6.030"}, {"2 → 1.98", "x ≤ 2 → x < 2"}),
        ({"2": "2.000", "2.01": "6.030"}, set()),
    ],
)
def test_an_edge_needs_a_value_on_it_and_one_just_beyond(values, missed):
    rulebook = small_rulebook(STEPPED.replace("LOW", "x"))
    fates = fates_of(examples(rulebook, *((f"x: {x}", ratio) for x, ratio in values.items())))
    assert having("missed", fates) == missed
    assert scores(fates)["edge"].mutants == 2  # the two branches share them


@pytest.mark.parametrize(("low", "proved"), [("x + 4", {"x ≤ 2 → x < 2"}), ("x + 4.001", set())])
def test_the_side_of_an_edge_is_excluded_only_where_both_formulas_meet(low, proved):
    rulebook = small_rulebook(STEPPED.replace("LOW", low))
    assert having("equivalent", fates_of(examples(rulebook, ("x: 3", "9.000")))) == proved


def test_a_whole_number_moves_by_one():
    fates = fates_of(
        case_of(rulebook_of(flag="n <= 3"), "examples: [{given: {n: 3}, expected: {flag: yes}}]")
    )
    assert having("missed", fates) == {"3 → 4"}


def test_bands_and_cells_count_apart():
    values = [("x: 2", "5.00"), ("x: 2.01", "7.00"), ("x: 8.01", "out_of_scope")]
    fates = fates_of(examples(small_rulebook(BANDED), *values))
    assert having("missed", fates, "edge") == {"x > 8 → x > 7.92", "x > 8 → x ≥ 8"}
    assert having("equivalent", fates) == {"x > 4 → x > 4.04", "x > 4 → x ≥ 4"}
    assert scores(fates)["formulas"] == Score(6, 2, 2, 0)
    assert scores(fates)["cell"] == Score(4, 0, 3, 0)


def test_published_values_are_counted_on_their_own():
    rulebook = rulebook_of(ratio="2 * x + 0.1")
    published = examples(rulebook, ("x: 3", "6.1"))
    published.source = {"source": "book"}
    fates = fates_of(published, examples(rulebook, ("x: 3", "6.1000")))
    assert having("independent", fates) == {"0.1 → 0.101"}
    assert scores(fates)["formulas"] == Score(4, 0, 4, 3)


def test_a_known_deviation_is_no_published_value():
    deviation = "{printed: 7.000, instead: 6.000, reason: misprint}"
    case = examples(rulebook_of(ratio="2 * x"), ("x: 3", deviation))
    case.source = {"source": "book"}
    assert scores(fates_of(case))["formulas"] == Score(2, 0, 2, 0)


def test_an_example_that_differs_already_catches_nothing():
    fates = fates_of(examples(rulebook_of(ratio="2 * x"), ("x: 3", "7.000")))
    assert scores(fates)["formulas"] == Score(2, 0, 0, 0)


def differs_from_scratch(path, mutant, variant):
    """With none of the short cuts: a new rulebook, linked and evaluated in full."""
    shipped, entry, chapters = shipped_rulebook(), mutant.part.entry, {}
    for name, chapter in shipped.chapters.items():
        own = chapters[name] = copy.copy(chapter)
        vars(own).update({k: v.copy() for k, v in vars(chapter).items() if isinstance(v, dict)})
        if own.shelf_for(entry).get(entry.name) is entry:
            own.shelf_for(entry)[entry.name] = variant.entry
    rulebook = Rulebook(shipped.vocabulary, shipped.sources, chapters, shipped.arguments)
    return any(each.status == "differs" for each in compare(read_case(path, rulebook)))


def test_the_short_cuts_agree_with_running_each_mutant_from_scratch():
    path, rulebook = CASES / "exterior-wall.yaml", shipped_rulebook()
    run = MutationRun(rulebook, entries_in(rulebook), probes_of([read_case(path, rulebook)]))
    run.mutants = [mutant for mutant in run.mutants if mutant.part in run.reaching][::47]
    fates = list(run)
    assert {"missed", "independent"} <= {fate.status for fate in fates}
    for fate in fates:
        is_noticed = differs_from_scratch(path, fate.mutant, fate.variant)
        assert is_noticed == (fate.status == "independent"), fate.mutant.place
    assert all(each.status == "agrees" for each in compare(read_case(path, rulebook)))


def test_the_command_limits_itself_to_a_rule_file():
    arguments = ("test", CASES / "published/snow-soest.yaml", "rules/din-en-1991-1-3", "--mutate")
    document = cli_json(*arguments, "--coverage")
    assert_valid(document, "adequacy")
    listed = document["mutation"]["missed"] + document["coverage"]["unreached"]
    assert {item["file"] for item in listed} == {"rules/din-en-1991-1-3/snow.yaml"}
    assert "Änderungen, die kein Fall bemerkt" in cli(*arguments, "--lang", "de").stdout


def test_a_mistyped_rule_folder_is_refused_and_starts_no_run():
    result = cli("test", "--mutate", "rules/din-en-1996-4")
    assert result.exit_code == 2
    assert "Mutation test" not in result.stdout
