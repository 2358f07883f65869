"""Lines for the terminal. Nothing is read as markup, and control characters never get through."""

from collections.abc import Iterable

from lotrecht.content.wording import printable
from lotrecht.messages import Language, Text

STYLES = {"pass": "green", "fail": "bold red", "open": "yellow", "out_of_scope": "magenta"}
Piece = str | Text | tuple[str | Text, str]  # with its style


class Screen:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.lines: list[list[tuple[str, str]]] = []

    def say(self, text: str | Text) -> str:
        return printable(text, self.language)

    def _styled(self, piece: Piece) -> tuple[str, str]:
        text, style = (piece, "") if isinstance(piece, str | Text) else piece
        return self.say(text), style

    def line(self, *pieces: Piece, indent: int = 0) -> None:
        self.lines.append([("  " * indent, ""), *map(self._styled, pieces)])

    def heading(self, title: str | Text, style: str = "bold") -> None:
        if self.lines:
            self.lines.append([])
        self.line((title, style))

    def columns(self, rows: Iterable[Iterable[Piece]], indent: int = 1) -> None:
        table = [[self._styled(piece) for piece in row] for row in rows]
        widths = [max(len(text) for text, _ in column) for column in zip(*table, strict=True)]
        for row in table:
            cells = [
                (t.ljust(w + 2) if w else "", s) for (t, s), w in zip(row, widths, strict=True)
            ]
            self.line(*cells[:-1], row[-1], indent=indent)

    def plain(self) -> str:
        return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in self.lines)
