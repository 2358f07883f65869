"""`lotrecht new` and `lotrecht schema`, which help to write a case."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.commands.new import case_text
from lotrecht.documents.saving import write_new
from lotrecht.messages import language_of
from lotrecht.packs import rulebook_with
from lotrecht.rulebook.location import schema_file


def new(
    proof: Annotated[
        str, typer.Argument(help="A proof, or a shipped example.")
    ] = "vertical-simplified",
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="CASE", help="Write this new file.")
    ] = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
) -> None:
    """Write a commented case file for a proof, or a copy of an example such as terraced-house."""
    language = language_of(lang)
    with console.refusing_bad_input(language):
        content = case_text(rulebook_with(packs), proof, norms or [], language).encode()
        if output:
            write_new(output, content)
        else:
            typer.echo(content, nl=False)  # as UTF-8 bytes, so that `> case.yaml` loses nothing


def schema(
    name: Annotated[str, typer.Argument(help="A file's or a command's name: case, pack, check.")],
    lang: options.Lang = None,
) -> None:
    """Print the JSON Schema of a kind of file, or of a command's JSON."""
    with console.refusing_bad_input(language_of(lang)):
        typer.echo(schema_file(name).read_bytes(), nl=False)
