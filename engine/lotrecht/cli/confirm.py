"""`lotrecht checklist` and `lotrecht confirm`."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen
from lotrecht.results.result import Result
from lotrecht.rulebook.location import SEE_PACKS

_NO_PACK = tr("No pack is named to hold the confirmation.")


def checklist(
    path: Annotated[Path, typer.Argument(metavar="CASE")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """List the clauses of a case to compare with the norm's text. Exits with 3 until all are."""
    from lotrecht.render.as_json.checklist import checklist_json
    from lotrecht.render.terminal.checklist import show_checklist
    from lotrecht.testing import confirmations

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        result = Result(options.case_at(path, settings, norms, packs, language))
    items = confirmations.checklist(result.case)
    if as_json:
        print(dumps(checklist_json(result, items, language)))
    else:
        screen = Screen(language)
        show_checklist(screen, result, items)
        console.show(screen)
    is_done = items and all(item.citation.confirmation for item in items)
    raise typer.Exit(console.PASSED if is_done else console.UNDECIDED)


def confirm(
    clause: Annotated[str, typer.Argument(help="As cited: 'DIN EN 1996-3/NA:2019-12, 4.2.2.3'.")],
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="Who has compared it.")],
    packs: options.Rules = None,
    lang: options.Lang = None,
) -> None:
    """Record in the last pack that a clause's rules agree with the norm's text."""
    from lotrecht.testing import confirmations

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        if not packs:
            raise InputError(Problem(Place("--rules"), _NO_PACK, SEE_PACKS))
        written = confirmations.confirm(rulebook_with(packs), clause, by, date.today(), packs[-1])
    screen = Screen(language)
    screen.line(tr("Written: "), str(written))
    console.show(screen)
