from textwrap import dedent

from lotrecht.inputs.case_files.reader import parse_case, read_case
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.testing.coverage import entries_in, measure_coverage
from lotrecht.testing.probes import probes_of
from lotrecht.testing.worked_cases import case_files
from support import CASES, cli
from support.rulebooks import small_rulebook

RULES = """\
    - defines: ratio
      clause: 6.10
      applies: flag
      branches:
        - {when: x <= 2, formula: 2 * y}
        - when: x > 2
          table:
            rows: [zone]
            grid: |
              | a | 5 |
              | b | - |
    - {defines: y, clause: 6.10, formula: x + 1}
"""
Y, RATIO = ("rule", 12), ("rule", 1)
LOW, HIGH, CELL = ("branch", 5), ("branch", 6), ("cell", 6)


def unreached(given, expected):
    rulebook = small_rulebook(dedent(RULES))
    text = f"format: 1\nexamples: [{{given: {{{given}}}, expected: {{ratio: {expected}}}}}]"
    probes = probes_of([parse_case(text, "case.yaml", rulebook, (), ())])
    assert probes
    coverage = measure_coverage(entries_in(rulebook), probes)
    return [(part.level, part.place.line) for part in coverage.unreached]


def test_what_lies_behind_an_expected_value_is_reached():
    assert unreached("flag: yes, x: 1", "4.0") == [HIGH, CELL, CELL]


def test_a_given_value_does_not_reach_its_rule():
    assert unreached("flag: yes, x: 1, y: 3", "6.0") == [HIGH, CELL, CELL, Y]


def test_a_cell_that_refuses_is_reached_by_its_refusal():
    assert unreached("flag: yes, x: 3, zone: b", "out_of_scope") == [LOW, CELL, Y]


def test_a_rule_that_lacks_an_input_or_does_not_apply_is_not_reached():
    everything = [RATIO, LOW, HIGH, CELL, CELL, Y]
    assert unreached("flag: yes, x: 3", "open") == everything
    assert unreached("flag: no, x: 1", "not_applicable") == everything


def test_the_command_names_what_is_not_reached():
    result = cli("test", CASES / "interior-wall.yaml", "rules/din-en-1991-1-3", "--coverage")
    assert result.exit_code == 0
    assert "Reached: 0 of " in result.stdout
    assert "rules/din-en-1991-1-3/snow.yaml:" in result.stdout


def test_the_shipped_cases_reach_every_rule_and_branch():
    rulebook = shipped_rulebook()
    probes = probes_of(read_case(path, rulebook) for path in case_files([CASES]))
    coverage = measure_coverage(entries_in(rulebook), probes)
    missing = [f"{part.place}: {part.entry.name}" for part in coverage.unreached if not part.cell]
    assert missing == []
