"""`lotrecht calc`."""

from typing import Annotated, NoReturn

import typer

from lotrecht.api import calc_with
from lotrecht.cli import console, options
from lotrecht.messages import Language
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import dumps
from lotrecht.render.as_json.result import JsonWriter
from lotrecht.render.terminal.calculation import show_calculation
from lotrecht.render.terminal.screen import Screen
from lotrecht.results.calculation import Calculation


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
    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        settings = options.split_settings(inputs)
        calculation = calc_with(rulebook_with(packs), quantity, settings, norms or (), unit)
        finish_with(calculation, language, as_json)


def finish_with(calculation: Calculation, language: Language, as_json: bool) -> NoReturn:
    if as_json:
        print(dumps(JsonWriter(language).calculation(calculation)))
    else:
        screen = Screen(language)
        show_calculation(screen, calculation)
        console.show(screen)
    has_failed = calculation.step.outcome == "fail"
    raise typer.Exit(console.FAILED if has_failed else console.exit_code(calculation.status))
