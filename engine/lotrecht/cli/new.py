"""`lotrecht new`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.documents.saving import write_new
from lotrecht.drafting.needs import needs_of
from lotrecht.drafting.template import case_template
from lotrecht.inputs.case_files.reader import case_of_settings
from lotrecht.messages import InputError, Language, Place, tr, unknown
from lotrecht.packs import rulebook_with
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.rulebook.selection import Selection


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
    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        content = _case_text(rulebook_with(packs), proof, norms or [], language).encode()
        if output:
            write_new(output, content)
        else:
            typer.echo(content, nl=False)  # as UTF-8 bytes, so that `> case.yaml` loses nothing


def _case_text(rulebook: Rulebook, name: str, norms: list[str], language: Language) -> str:
    if name in rulebook.proofs:
        named = case_of_settings(rulebook, (), norms).norms
        if not (named or Selection(rulebook, ()).holders(name)):  # no norm in force has it
            named = (next(c for c in rulebook.chapters.values() if name in c.proofs),)
        return case_template(rulebook, name, named, needs_of(rulebook, (name,), named), language)
    examples = {path.stem: path for path in sorted((SHIPPED / "cases").glob("*.yaml"))}
    if name not in examples:
        fault = unknown(tr("The proof"), name, [*rulebook.proofs, *examples])
        raise InputError(fault.at(Place(name)))
    return examples[name].read_text(encoding="utf-8")
