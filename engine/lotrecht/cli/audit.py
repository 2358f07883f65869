"""`lotrecht audit`."""

from pathlib import Path
from typing import Annotated

import typer

import lotrecht
from lotrecht.cli import console, options
from lotrecht.content.depth import Depth
from lotrecht.messages import language_of
from lotrecht.render.output import output_of


def audit(
    path: Annotated[Path, typer.Argument(metavar="CASE", help="A case with `submitted` values.")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    with_all: Annotated[bool, typer.Option("--all", help="List every submitted value.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: options.File = None,
    depth: options.DepthOption = Depth.governing,
) -> None:
    """Find where a submitted calculation went wrong, and whether it matters."""
    language = language_of(lang)
    with console.refusing_bad_input(language):
        audited = lotrecht.audit(options.case_at(path, settings, norms, packs, language))
        console.finish(output_of(audited, language, depth, with_all), language, as_json, file)
