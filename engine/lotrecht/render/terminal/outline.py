"""A rule in the terminal, laid out to be read beside the printed norm."""

from collections.abc import Iterable

from lotrecht.formulas.typeset import as_text
from lotrecht.messages import Language, Text
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.outline import OutlineRow, OutlineTable, Phrase


def _said(part: Phrase, language: Language) -> str:
    return part.say(language) if isinstance(part, Text) else as_text(part, language)


def show_outline(
    screen: Screen, rows: Iterable[OutlineRow | OutlineTable], indent: int = 1
) -> None:
    for row in rows:
        if isinstance(row, OutlineTable):
            cells = ([_said(part, screen.language) for part in line] for line in row.cells)
            screen.columns(cells, indent + row.depth)
        else:
            text = " ".join(_said(part, screen.language) for part in row.parts)
            screen.line((text, "" if row.depth else "bold"), indent=indent + row.depth)


def outline_text(rows: Iterable[OutlineRow | OutlineTable], language: Language, indent: int) -> str:
    screen = Screen(language)
    show_outline(screen, rows, indent)
    return screen.plain()
