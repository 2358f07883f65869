"""A confirmation shows in every output, and lapses with the rule that it was given for."""

from datetime import date

import pytest

from lotrecht.editing.open_case import OpenCase
from lotrecht.packs import rulebook_with
from lotrecht.web.page import regions
from lotrecht.web.protocol import View
from support import CASES, WALL, assert_valid, cli, cli_json, written
from support.packs import NEW, OLD, RULES, STRICTER, pack

CLAUSE = f"{NEW}, 4.2.2.3"
NAME = 'Ö. "Name": #1'


@pytest.fixture
def office(tmp_path):
    folder = pack(tmp_path / "office")
    assert cli("confirm", CLAUSE, "--by", NAME, "--rules", folder).exit_code == 0
    return folder


@pytest.fixture
def case(tmp_path):
    return written(tmp_path, WALL)


def confirmed(*arguments):
    document = cli_json("check", *arguments)
    assert_valid(document, "check")
    return {s["clause"]: s["confirmed"] for s in document["steps"] if "confirmed" in s}


def test_it_holds_for_one_clause_of_one_edition(office, case):
    ((clause, confirmation),) = confirmed(case, "--rules", office).items()
    assert (clause, confirmation["by"]) == (CLAUSE, NAME)
    assert (date.today() - date.fromisoformat(confirmation["date"])).days <= 1
    assert confirmed(case, "--rules", office, "--norm", OLD) == {}


def test_it_lapses_when_any_rule_of_the_clause_changes(office, case):
    pack(office, {RULES: STRICTER})
    assert confirmed(case, "--rules", office) == {}
    document = cli_json("checklist", case, "--rules", office)
    assert_valid(document, "checklist")
    assert [item["clause"] for item in document["clauses"] if item["lapsed"]] == [CLAUSE]


def test_it_outlasts_a_change_to_another_clause(office, case):
    pack(office, {RULES: "- {defines: k_small, clause: 4.2.2.2, formula: 0.9}"})
    assert list(confirmed(case, "--rules", office)) == [CLAUSE]


@pytest.mark.parametrize("ending", ["html", "md"])
def test_reports_show_it(office, case, tmp_path, ending):
    report = tmp_path / f"report.{ending}"
    shown = cli("check", case, "--rules", office, "-o", report).stdout
    for text in (shown, report.read_text(encoding="utf-8")):
        assert "confirmed by Ö" in text
        assert "No rule was checked" not in text


def test_other_commands_show_it(office):
    partial = CASES / "partial-bearing.yaml"
    for arguments in (
        ("explain", partial, "W1.phi"),
        ("diff", partial, "--from", OLD, "--to", NEW),
    ):
        assert "confirmed" in cli(*arguments, "--rules", office).stdout


def test_the_workbench_shows_it_with_the_clause(office):
    view = View(text="", screen="knowledge", article=CLAUSE, language="en")
    page = regions(OpenCase(rulebook_with([office]), "", "case.yaml"), view)["main"]
    assert "confirmed by Ö" in page
    assert "No rule was checked" not in page


def test_the_checklist_is_done_once_each_clause_on_it_is_confirmed(case, tmp_path):
    office = pack(tmp_path / "office")
    listed = [item["clause"] for item in cli_json("checklist", case)["clauses"]]
    assert {step["clause"] for step in cli_json("check", case)["steps"]} - {None} <= set(listed)
    for clause in listed:
        assert cli("checklist", case, "--rules", office).exit_code == 3
        cli("confirm", clause, "--by", NAME, "--rules", office)
    assert cli("checklist", case, "--rules", office).exit_code == 0


def test_the_checklist_holds_the_clause_that_combines_the_actions():
    clauses = cli_json("checklist", CASES / "shear-wall.yaml")["clauses"]
    assert any("persistent" in item["rules"] for item in clauses)


@pytest.mark.parametrize(
    ("clause", "by", "message"),
    [
        ("4.2.2.3", "A", "The norm or the clause is missing"),
        (f"{NEW}, 4.2.2.9", "A", "The clause '4.2.2.9' is unknown"),
        (CLAUSE, " ", "The name is empty"),
        (CLAUSE, NAME, "already confirmed"),
    ],
)
def test_a_bad_confirmation_writes_nothing(office, clause, by, message):
    done = cli("confirm", clause, "--by", by, "--rules", office)
    assert (done.exit_code, message in done.stderr) == (2, True)
    assert len(list((office / "confirmations").iterdir())) == 1


def test_it_lapses_when_a_default_that_the_rule_reads_changes(tmp_path, case):
    def office(default):
        factor = f"""k_own:
          of: wall
          title: {{de: Faktor, en: Factor}}
          range: 0 .. 1
          default: {default}
          default_is: regular"""
        files = {"rules/quantities/own.yaml": factor, RULES: STRICTER.replace("0.5", "k_own")}
        return pack(tmp_path / "office", files)

    cli("confirm", CLAUSE, "--by", NAME, "--rules", office(0.5))
    assert list(confirmed(case, "--rules", office(0.5))) == [CLAUSE]
    assert confirmed(case, "--rules", office(0.9)) == {}
