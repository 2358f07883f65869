"""`lotrecht explain`."""

from pathlib import Path
from typing import Annotated

import typer

import lotrecht
from lotrecht.cli import console, options
from lotrecht.messages import language_of
from lotrecht.render.output import output_of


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
    language = language_of(lang)
    with console.refusing_bad_input(language):
        result = lotrecht.check(options.case_at(path, settings, norms, packs, language))
        console.finish(output_of(result.explain(value), language), language, as_json)
