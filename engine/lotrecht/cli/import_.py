"""`lotrecht import`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.cli.progress import progress
from lotrecht.documents.limits import MAX_PDF_BYTES
from lotrecht.documents.saving import write_new, write_replacing
from lotrecht.documents.text import read_bytes
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen

_READING = tr("Reading the file")
_CHECKING = tr("Looking for missing inputs")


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
    from lotrecht.drafting.draft_file import draft_file
    from lotrecht.drafting.missing_inputs import lacks_of
    from lotrecht.inputs.importing import draft_case
    from lotrecht.render.as_json.draft import draft_json
    from lotrecht.render.terminal.draft import show_draft

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        rulebook, content = rulebook_with(packs), read_bytes(file, MAX_PDF_BYTES)
        own = [(str(path), read_bytes(path)) for path in profiles or ()]
        if output:
            _refuse_to_overwrite(output, [file, *(profiles or ())], force)
        with progress(_READING, language) as advance:
            draft = draft_case(str(file), content, rulebook, own, advance)
        with progress(_CHECKING, language):
            lacks = lacks_of(draft, rulebook)
        text = draft_file(draft, lacks, language).encode()
        if output:
            (write_replacing if force else write_new)(output, text)
    if as_json:
        print(dumps(draft_json(draft, lacks, language)))
    elif output:
        screen = Screen(language)
        show_draft(screen, draft, lacks)
        screen.heading(tr("Draft: {file}").fill(file=output))
        console.show(screen)
    else:
        typer.echo(text, nl=False)  # as UTF-8 bytes, so that `> case.yaml` loses nothing


def _refuse_to_overwrite(output: Path, sources: list[Path], force: bool) -> None:
    """Before the long work, not after it."""
    if not os.path.exists(output):  # noqa: PTH110 (Path.exists raises on an impossible name)
        return
    cause = tr("The file exists.")
    if any(output.samefile(source) for source in sources):
        mend = tr("It is read from; choose another.")
        raise InputError(Problem(Place(str(output)), cause, mend))
    if not force:
        mend = tr("Choose another, or --force.")
        raise InputError(Problem(Place(str(output)), cause, mend))
