"""Writing to the terminal, and leaving with the right exit code."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NoReturn, TextIO

import typer

from lotrecht.messages import Language, Problem, Text, tr
from lotrecht.render.as_json.common import pieces
from lotrecht.render.output import Output
from lotrecht.render.terminal.screen import Screen

PASSED, FAILED, BAD_INPUT, UNDECIDED = 0, 1, 2, 3
_EXIT_CODES = {"pass": PASSED, "ok": PASSED, "fail": FAILED}


def exit_code(outcome: str) -> int:
    return _EXIT_CODES.get(outcome, UNDECIDED)


def worst_exit_code(codes: Iterable[int]) -> int:
    return max(codes, key=(PASSED, UNDECIDED, FAILED, BAD_INPUT).index, default=UNDECIDED)


def finish(output: Output, language: Language, as_json: bool, file: Path | None = None) -> NoReturn:
    show_problems(output.problems, language)
    if as_json:
        print_json(output.json())
    else:
        screen = Screen(language)
        output.show(screen)
        show(screen)
    if file:
        save(output, file, language)
    raise typer.Exit(BAD_INPUT if output.problems else exit_code(output.outcome))


def print_json(document: object) -> None:
    sys.stdout.writelines(pieces(document))
    print()


def save(output: Output, file: Path, language: Language) -> None:
    output.save(file)
    say(tr("Written: "), file, language)


def say(lead: Text, path: Path, language: Language, stream: TextIO | None = None) -> None:
    screen = Screen(language)
    screen.line(lead, str(path))
    show(screen, stream or sys.stderr)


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
