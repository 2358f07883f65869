"""`lotrecht clause`."""

from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import language_of
from lotrecht.packs import rulebook_with


def clause(
    words: Annotated[
        list[str] | None, typer.Argument(help="A number, a symbol, or German or English words.")
    ] = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Search and read the knowledge base."""
    from lotrecht.commands.clause import find_clauses

    language = language_of(lang)
    with console.refusing_bad_input(language):
        console.finish(find_clauses(rulebook_with(packs), words or [], language), language, as_json)
