"""`lotrecht calc`."""

from typing import Annotated

import typer

import lotrecht
from lotrecht.cli import console, options
from lotrecht.messages import language_of
from lotrecht.render.output import output_of


def calc(
    quantity: Annotated[str, typer.Argument(help="What to work out, such as f_d.")],
    inputs: Annotated[list[str] | None, typer.Argument(metavar="NAME=VALUE...")] = None,
    norms: options.Norms = None,
    unit: Annotated[str | None, typer.Option("--unit", help="The unit of the result.")] = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Work out one value with its derivation, without a case file."""
    language = language_of(lang)
    with console.refusing_bad_input(language):
        values = options.split_settings(inputs)
        found = lotrecht.calc(quantity, values, norms=norms or (), unit=unit, rules=packs or ())
        console.finish(output_of(found, language), language, as_json)
