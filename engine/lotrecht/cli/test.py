"""`lotrecht test`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import language_of


def test(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Case files or folders; default: the shipped."),
    ] = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the rules, branches and cells no case reaches.")
    ] = False,
    mutate: Annotated[
        bool,
        typer.Option(
            "--mutate",
            help="List the changes to rules that no case notices. A PATH under rules/ limits both.",
        ),
    ] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: options.File = None,
) -> None:
    """Hold worked cases to their expected values. `-o FILE.xml` writes JUnit XML."""
    from lotrecht.commands.test import run_tests

    language = language_of(lang)
    with console.refusing_bad_input(language):
        found = [options.located(path, language) for path in paths or ()]
        output = run_tests(found, packs or (), language, coverage, mutate)
        console.finish(output, language, as_json, file)
