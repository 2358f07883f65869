"""All kinds of spreadsheet are read into a `Sheet` of the filled cells, hidden or not."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from lotrecht.documents import limits
from lotrecht.documents.sheets.asides import Aside
from lotrecht.documents.sheets.cells import SheetCell
from lotrecht.messages import Place

SheetRow = dict[int, SheetCell]  # by column. Rows and columns count from 1


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def around(cls, cells: Iterable[tuple[int, int]]) -> "Area":
        rows, columns = zip(*cells, strict=True)
        return cls(min(rows), min(columns), max(rows), max(columns))

    def __str__(self) -> str:
        first, last = f"{_letters(self.left)}{self.top}", f"{_letters(self.right)}{self.bottom}"
        return first if first == last else f"{first}:{last}"


@dataclass
class Sheet:
    file: str
    title: str = ""  # a CSV file has none
    is_hidden: bool = False
    rows: dict[int, SheetRow] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    delimiter: str = ""
    # Of a CSV file: how many cells each row has, the empty ones included.
    widths: dict[int, int] = field(default_factory=dict)
    size: int = 0

    @property
    def name(self) -> str:
        return f"{self.file}[{self.title}]" if self.title else self.file

    def put(self, line: int, column: int, cell: SheetCell) -> None:
        """An empty cell counts towards no limit, however it is formatted."""
        if not cell.text:
            return
        if column in self.rows.get(line, ()) or min(line, column) < 1:
            raise ValueError("damaged: one cell would replace another")
        self.rows.setdefault(line, {})[column] = cell
        self.size += 1
        if line > limits.MAX_ROWS or column > limits.MAX_COLUMNS or self.size > limits.MAX_CELLS:
            place = Place(self.name, line)
            limits.hold_to(limits.MAX_ROWS, line, limits.ROWS, place)
            limits.hold_to(limits.MAX_COLUMNS, column, limits.COLUMNS, place)
            limits.hold_to(limits.MAX_CELLS, self.size, limits.CELLS, place)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 1), min(last, limits.MAX_COLUMNS) + 1))


def _letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)
