"""`lotrecht checklist` and `lotrecht confirm`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import language_of, tr


def checklist(
    path: Annotated[Path, typer.Argument(metavar="CASE")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """List the clauses of a case to compare with the norm's text. Exits with 3 until all are."""
    from lotrecht.commands.checklist import checklist_of

    language = language_of(lang)
    with console.refusing_bad_input(language):
        case = options.case_at(path, settings, norms, packs, language)
        console.finish(checklist_of(case, language), language, as_json)


def confirm(
    clause: Annotated[str, typer.Argument(help="As cited: 'DIN EN 1996-3/NA:2019-12, 4.2.2.3'.")],
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="Who has compared it.")],
    packs: options.Rules = None,
    lang: options.Lang = None,
) -> None:
    """Record in the last pack that a clause's rules agree with the norm's text."""
    from lotrecht.commands.checklist import confirm_clause

    language = language_of(lang)
    with console.refusing_bad_input(language):
        written = confirm_clause(clause, by, packs or ())
    console.say(tr("Written: "), written, language, sys.stdout)
