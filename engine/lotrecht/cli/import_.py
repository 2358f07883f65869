"""`lotrecht import`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import language_of
from lotrecht.packs import rulebook_with


def import_(
    file: Annotated[Path, typer.Argument(help="A PDF, text, CSV, xlsx, xls or ods file.")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="CASE", help="Write this new file.")
    ] = None,
    profiles: Annotated[
        list[Path] | None,
        typer.Option("--profile", metavar="FILE", help="Try this layout before the shipped ones."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing CASE.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Draft a case from a printout or a wall schedule."""
    from lotrecht.commands.import_ import import_file

    language = language_of(lang)
    with console.refusing_bad_input(language):
        rulebook = rulebook_with(packs)
        found, case = import_file(file, profiles or (), rulebook, language, output, force)
    if as_json or output:
        console.finish(found, language, as_json)
    typer.echo(case, nl=False)  # as UTF-8 bytes, so that `> case.yaml` loses nothing
