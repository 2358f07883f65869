"""Writing to the terminal, and leaving with the right exit code."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

import typer

from lotrecht.messages import InputError, Language, Problem
from lotrecht.render.terminal.screen import Screen

PASSED, FAILED, BAD_INPUT, UNDECIDED = 0, 1, 2, 3
_EXIT_CODES = {"pass": PASSED, "ok": PASSED, "fail": FAILED}


def exit_code(outcome: str) -> int:
    return _EXIT_CODES.get(outcome, UNDECIDED)


def worst_exit_code(codes: Iterable[int]) -> int:
    return max(codes, key=(PASSED, UNDECIDED, FAILED, BAD_INPUT).index, default=UNDECIDED)


def show(screen: Screen, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    if not stream.isatty():
        stream.write(screen.plain())
        return
    from rich.console import Console
    from rich.text import Text

    lines = Text("\n").join(Text.assemble(*line) for line in screen.lines)
    Console(file=stream).print(lines, soft_wrap=True)


def show_problems(problems: Iterable[Problem], language: Language) -> None:
    screen = Screen(language)
    for problem in problems:
        screen.line((f"{problem.place}: ", "bold"), (problem.cause, "red"), " ", problem.mend)
    show(screen, sys.stderr)


@contextmanager
def refusing_bad_input(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        show_problems(error.problems, language)
        raise typer.Exit(BAD_INPUT) from None
