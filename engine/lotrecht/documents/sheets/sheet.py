"""What all kinds of spreadsheet are read into: the cells that hold something, hidden or not."""

from dataclasses import dataclass, field
from typing import NamedTuple

from lotrecht.documents import limits
from lotrecht.documents.sheets.cells import Cell
from lotrecht.messages import Place, Text, tr

Row = dict[int, Cell]  # by column. Rows and columns count from 1


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        first, last = f"{letters(self.left)}{self.top}", f"{letters(self.right)}{self.bottom}"
        return first if first == last else f"{first}:{last}"


class Aside(NamedTuple):
    """What a sheet shows besides its cells, such as a comment."""

    what: Text
    where: str = ""
    content: str = ""


COMMENT = tr("comment, not read")
SCREEN_TIP = tr("screen tip of a link, not read")
PROMPT = tr("message of a data validation, not read")
DRAWINGS = tr("pictures, charts and text boxes are not read")
CONDITIONAL = tr(
    "conditional formatting may strike values out or show them otherwise, as with "
    "another unit; it is not heeded"
)
BY_HAND = tr("calculation is set to manual; formulas count with their saved values")


@dataclass
class Sheet:
    file: str
    title: str = ""  # a CSV file has none
    is_hidden: bool = False
    rows: dict[int, Row] = field(default_factory=dict)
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

    def put(self, line: int, column: int, cell: Cell) -> None:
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


def letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (letters(before) if before else "") + chr(ord("A") + last)
