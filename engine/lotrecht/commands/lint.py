"""`lotrecht lint`."""

from collections.abc import Sequence
from pathlib import Path

from lotrecht.lint.links import lint
from lotrecht.messages import InputError, Language, Problem, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import FORMAT, problems_json
from lotrecht.render.output import Output
from lotrecht.render.terminal.screen import Screen


def lint_rules(packs: Sequence[Path], language: Language) -> tuple[Output, Sequence[Problem]]:
    """The faults are what it was asked for, and so no bad input."""
    try:
        rulebook = rulebook_with(packs)
        faults = lint(rulebook)
    except InputError as error:
        faults = list(error.problems)

    def show(screen: Screen) -> None:
        if not faults:
            entries = {entry for each in rulebook.chapters.values() for entry in each.entries()}
            sound = tr("{editions} editions, {entries} rules: no fault.")
            screen.line(sound.fill(editions=len(rulebook.chapters), entries=len(entries)))

    document = {"format": FORMAT, "problems": problems_json(faults, language)}
    return Output("fail" if faults else "pass", lambda: document, show), faults
