"""`lotrecht diff`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.api import differ_for
from lotrecht.cli import console, options
from lotrecht.content.depth import Depth
from lotrecht.messages import language_of
from lotrecht.render.output import output_of
from lotrecht.render.terminal.progress import all_cores


def diff(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[CASE]...", help="Cases, folders or stored results; default: the shipped."
        ),
    ] = None,
    before: Annotated[
        list[str] | None, typer.Option("--from", metavar="NORM", help="The earlier edition.")
    ] = None,
    after: Annotated[
        list[str] | None, typer.Option("--to", metavar="NORM", help="The later edition.")
    ] = None,
    sweep: Annotated[
        bool, typer.Option("--sweep", help="Vary the inputs to find the worst loss.")
    ] = False,
    ranges: Annotated[
        list[str] | None,
        typer.Option("--range", metavar="NAME=LOW..HIGH", help="Sweep this: a=20cm..30cm."),
    ] = None,
    settings: options.Settings = None,
    with_all: Annotated[bool, typer.Option("--all", help="List every rule and value.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: options.File = None,
    depth: options.DepthOption = Depth.governing,
) -> None:
    """Show what a norm update changes. Exits with 1 when a pass is lost."""
    language = language_of(lang)
    files = [options.located(path, language) for path in paths or ()]
    with console.refusing_bad_input(language), all_cores(language) as workers:
        values = options.split_settings(settings)
        differ = differ_for(before or (), after or (), values, packs or (), workers)
        found = differ.diff(files, options.split_settings(ranges) if sweep or ranges else None)
    console.finish(output_of(found, language, depth, with_all), language, as_json, file)
