"""The commands that read, confirm and test the rules."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import tr
from lotrecht.packs import rulebook_with


def clause(
    words: Annotated[
        list[str] | None, typer.Argument(help="A number, a symbol, or German or English words.")
    ] = None,
    packs: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
    as_json: options.AsJson = False,
) -> None:
    """Search and read the knowledge base."""
    from lotrecht.commands.clause import find_clauses

    console.finish(find_clauses(rulebook_with(packs), words or [], language), language, as_json)


def checklist(
    path: Annotated[Path, typer.Argument(metavar="CASE")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
    as_json: options.AsJson = False,
) -> None:
    """List the clauses of a case to compare with the norm's text. Exits with 3 until all are."""
    from lotrecht.commands.checklist import checklist_of

    case = options.case_at(path, settings, norms, packs, language)
    console.finish(checklist_of(case, language), language, as_json)


def confirm(
    clause: Annotated[str, typer.Argument(help="As cited: 'DIN EN 1996-3/NA:2019-12, 4.2.2.3'.")],
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="Who has compared it.")],
    packs: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
) -> None:
    """Record in the last pack that a clause's rules agree with the norm's text."""
    from lotrecht.commands.checklist import confirm_clause

    written = confirm_clause(clause, by, packs or ())
    console.say(tr("Written: "), written, language, sys.stdout)


def test(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Case files or folders; default: the shipped."),
    ] = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the rules, branches and cells no case reaches.")
    ] = False,
    mutate: Annotated[
        bool,
        typer.Option(
            "--mutate",
            help="List the changes to rules that no case notices. A PATH under rules/ limits both.",
        ),
    ] = False,
    packs: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
    as_json: options.AsJson = False,
    file: options.File = None,
) -> None:
    """Hold worked cases to their expected values. `-o FILE.xml` writes JUnit XML."""
    from lotrecht.commands.test import run_tests

    found = [options.located(path, language) for path in paths or ()]
    output = run_tests(found, packs or (), language, coverage, mutate)
    console.finish(output, language, as_json, file)


def lint(
    packs: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
    as_json: options.AsJson = False,
) -> None:
    """Prove the rules sound: dimensions, names, clauses, cycles, gaps and overlaps."""
    from lotrecht.commands.lint import lint_rules

    output, faults = lint_rules(packs or (), language)
    console.show_problems(() if as_json else faults, language)
    console.finish(output, language, as_json)
