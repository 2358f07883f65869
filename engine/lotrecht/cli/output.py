"""`-o FILE`: the ending picks the format, and an input is never written over."""

import sys
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lotrecht.cli import console
from lotrecht.content.depth import Depth
from lotrecht.documents.saving import write_replacing
from lotrecht.inputs.case import Case
from lotrecht.messages import InputError, Language, Place, Problem, Text, tr
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen

if TYPE_CHECKING:
    from lotrecht.content.document import Document

Makers = Mapping[str, Callable[[], bytes]]  # by the ending of the file
REPORTS = (".pdf", ".html", ".md")


File = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write a file; its ending is the format."),
]
DepthOption = Annotated[
    Depth, typer.Option("--depth", help="How much of the working a report prints.")
]


def makers(report: Callable[[], "Document"], json: Callable[[], object]) -> Makers:
    """The formats that every command with `-o` has."""

    def printed(ending: str) -> bytes:
        from lotrecht.render.reports import FORMATS

        return FORMATS[ending](report())

    reports = {ending: partial(printed, ending) for ending in REPORTS}
    return {**reports, ".json": lambda: f"{dumps(json())}\n".encode()}


def files_of(cases: Iterable[Case]) -> list[Path]:
    return [Path(file) for case in cases for file in (case.file, case.schedule) if file]


def save(path: Path, formats: Makers, inputs: Iterable[Path], language: Language) -> None:
    with console.refusing_bad_input(language):
        if path.suffix.lower() not in formats:
            cause = tr("The ending names no format.")
            mend = tr("Possible are: {endings}.")
            raise refusal(path, cause, mend.fill(endings=", ".join(formats)))
        if any(_is_same(path, file) for file in inputs):
            cause = tr("This file is an input.")
            raise refusal(path, cause, tr("Choose another name."))
        write_replacing(path, formats[path.suffix.lower()]())
    screen = Screen(language)
    screen.line(tr("Written: "), str(path))
    console.show(screen, sys.stderr)


def refusal(path: Path, cause: Text, mend: Text) -> InputError:
    return InputError(Problem(Place(str(path)), cause, mend))


def _is_same(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False
