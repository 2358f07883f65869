"""The Python API: mappings and pint quantities go in, dictionaries and files come out."""

import pytest

import lotrecht
from lotrecht.evaluation.evaluation import CaseEvaluation
from support import CASES, WALL, assert_valid, cli, cli_json, written

NORM = "DIN EN 1996-3/NA"
CHECKED, AUDITED = CASES / "interior-wall.yaml", CASES / "audits/wall-printout.yaml"
MOVED = CASES / "partial-bearing.yaml"
# Each result, and the command that gives the same.
RESULTS = {
    "check": (lambda: lotrecht.check(CHECKED), [CHECKED]),
    "audit": (lambda: lotrecht.audit(AUDITED), [AUDITED]),
    "calc": (lambda: lotrecht.calc("f_d", {"f_k": "6 N/mm²"}), ["f_d", "f_k=6 N/mm²"]),
    "diff": (
        lambda: lotrecht.diff(MOVED, before=f"{NORM}:2012-01", after=NORM),
        [MOVED, "--from", f"{NORM}:2012-01", "--to", NORM],
    ),
}


@pytest.mark.parametrize("command", RESULTS)
def test_to_dict_is_what_the_command_prints(command):
    make, words = RESULTS[command]
    document = make().to_dict(lang="de")
    assert document == cli_json(command, *words, "--lang", "de")
    assert_valid(document, command)


@pytest.mark.parametrize(
    ("command", "ending"),
    [
        *(("check", ending) for ending in ("md", "html", "csv", "json")),
        *(("audit", "md"), ("audit", "json"), ("diff", "html"), ("diff", "json")),
    ],
)
def test_save_writes_what_the_command_writes(command, ending, tmp_path):
    make, words = RESULTS[command]
    ours, theirs = tmp_path / f"api.{ending}", tmp_path / f"cli.{ending}"
    make().save(ours, lang="de", depth="full")
    cli(command, *words, "--lang", "de", "--depth", "full", "-o", theirs)
    assert ours.read_bytes() == theirs.read_bytes()


@pytest.mark.parametrize(("ending", "start"), [("PDF", b"%PDF"), ("xlsx", b"PK")])
def test_save_writes_the_binary_formats(ending, start, tmp_path):
    lotrecht.check(CHECKED).save(str(tmp_path / f"wall.{ending}"))
    assert (tmp_path / f"wall.{ending}").read_bytes().startswith(start)


def test_the_language_is_that_of_the_system_unless_it_is_named(monkeypatch):
    result = lotrecht.calc("f_d", {"f_k": "6 N/mm²"})
    monkeypatch.setenv("LC_ALL", "de_DE")
    assert result.to_dict() == result.to_dict(lang="de") != result.to_dict(lang="en")


@pytest.mark.parametrize(
    ("name", "options", "says"),
    [
        ("wall.docx", {}, "The ending names no format. Possible are: .pdf, .html, .md, .csv"),
        ("case.json", {}, "This file is an input."),
        ("absent/wall.md", {}, "cannot be written"),
        ("wall.md", {"lang": "fr"}, "The language 'fr' is unknown. Possible are: de, en."),
        ("wall.md", {"depth": "ful"}, "The depth 'ful' is unknown. Did you mean 'full'?"),
    ],
)
def test_save_refuses_and_writes_nothing(name, options, says, tmp_path):
    case = written(tmp_path, WALL, "case.json")
    with pytest.raises(lotrecht.InputError) as refusal:
        lotrecht.check(case).save(tmp_path / name, **options)
    assert says in str(refusal.value)
    assert (list(tmp_path.iterdir()), case.read_text(encoding="utf-8")) == ([case], WALL)


def test_a_diff_is_not_saved_over_the_stored_result(tmp_path):
    stored = tmp_path / "stored.json"
    lotrecht.check(written(tmp_path, WALL)).save(stored)
    with pytest.raises(lotrecht.InputError, match="is an input"):
        lotrecht.diff(stored).save(stored)


def test_the_checklist_evaluates_its_case_once(monkeypatch):
    evaluated, evaluate = [], CaseEvaluation.__init__
    monkeypatch.setattr(
        CaseEvaluation, "__init__", lambda *given: evaluated.append(evaluate(*given))
    )
    assert cli_json("checklist", CHECKED)["clauses"]
    assert len(evaluated) == 1
