"""The options that several commands share."""

import locale
import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli.console import show
from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.messages import InputError, Language, Place, Problem, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.location import SHIPPED


class LanguageChoice(StrEnum):
    de = "de"
    en = "en"


Lang = Annotated[
    LanguageChoice | None,
    typer.Option("--lang", help="Language of the output; default: the locale."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Norms = Annotated[
    list[str] | None, typer.Option("--norm", metavar="NORM", help="Use this norm or edition.")
]
Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules", metavar="DIR", envvar="LOTRECHT_RULES", help="Lay this rule pack over the rules."
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Replace a value: t=24cm, or W1.t=24cm."),
]


def language_of(choice: LanguageChoice | None) -> Language:
    if choice:
        return "de" if choice == "de" else "en"
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "de" if name.lower().startswith(("de", "german")) else "en"


def split_settings(texts: list[str] | None) -> list[tuple[str, str]]:
    cause = tr("The '=' is missing.")
    mend = tr("Write it like t=17.5cm, without spaces.")
    if problems := [Problem(Place(text), cause, mend) for text in texts or () if "=" not in text]:
        raise InputError(*problems)
    return [(name, value) for name, _, value in (text.partition("=") for text in texts or ())]


def located(path: Path, language: Language) -> Path:
    """`cases/NAME` is the shipped example, in a folder that has no `cases` of its own."""
    if path.parts[:1] != ("cases",) or Path("cases").exists() or not (SHIPPED / path).exists():
        return path
    screen = Screen(language)
    screen.line(tr("Shipped example: "), str(SHIPPED / path))
    show(screen, sys.stderr)
    return SHIPPED / path


def case_at(path: Path, settings: Settings, norms: Norms, packs: Rules, language: Language) -> Case:
    rulebook, values = rulebook_with(packs), split_settings(settings)
    return read_case(located(path, language), rulebook, values, norms or ())
