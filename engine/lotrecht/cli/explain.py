"""`lotrecht explain`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.cli.calc import finish_with
from lotrecht.results.result import Result


def explain(
    path: Annotated[Path, typer.Argument(metavar="CASE")],
    value: Annotated[str, typer.Argument(metavar="SUBJECT.QUANTITY", help="Such as W1.n_Rd.")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Show the derivation of one value of a case, down to the inputs."""
    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        case = options.case_at(path, settings, norms, packs, language)
        calculation = Result(case).explain(value)
        finish_with(calculation, language, as_json)
