"""Presents a sheet so that each wall is a line, whether walls stand in rows or in columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from lotrecht.documents import limits
from lotrecht.documents.sheets.cells import EMPTY, SheetCell
from lotrecht.documents.sheets.sheet import Area, Sheet, SheetRow
from lotrecht.messages import Place

Spot = tuple[int, int]  # a line of the grid, and an index within it


class SheetGrid:
    def __init__(self, sheet: Sheet, is_turned: bool = False) -> None:
        self.sheet = sheet
        self.is_turned = is_turned
        lines: dict[int, SheetRow] = {}
        for row_number, row in sorted(sheet.rows.items()):
            for column, cell in sorted(row.items()):
                line, index = self.in_sheet((row_number, column))
                lines.setdefault(line, {})[index] = cell
        self.lines = dict(sorted(lines.items()))
        self.numbers = list(self.lines)
        self.reach: dict[Spot, int] = {}  # the last index of a cell that is merged along its line
        self.covered: list[Spot] = []  # what lies unseen beneath a merged cell
        self._work = 0
        for top, left, bottom, right in sheet.merged:
            self._merge(Area(*self.in_sheet((top, left)), *self.in_sheet((bottom, right))))
        self.lines = {line: row for line, row in self.lines.items() if row}
        self.numbers = list(self.lines)

    def in_sheet(self, spot: Spot) -> Spot:
        """Convert a spot into its row and column on the sheet, or the other way round."""
        return (spot[1], spot[0]) if self.is_turned else spot

    def at(self, line: int, index: int) -> SheetCell:
        return self.lines.get(line, {}).get(index, EMPTY)

    def spots(self, line: int) -> list[Spot]:
        return [(line, index) for index in sorted(self.lines[line])]

    def all_spots(self) -> list[Spot]:
        return [spot for line in self.numbers for spot in self.spots(line)]

    def between(self, first: int, last: int) -> list[int]:
        return self.numbers[bisect_left(self.numbers, first) : bisect_right(self.numbers, last)]

    def area(self, spots: Iterable[Spot]) -> Area:
        return Area.around(map(self.in_sheet, spots))

    def _merge(self, area: Area) -> None:
        """A cell merged over several lines holds for each of them."""
        cell = self.at(area.top, area.left)
        for line in self.between(area.top, area.bottom):
            row = self.lines[line]
            self._work += 1 + len(row) // 50
            limits.hold_to(limits.MAX_CELLS, self._work, limits.CELLS, Place(self.sheet.name))
            for index in [i for i in row if area.left <= i <= area.right]:
                if (line, index) != area[:2]:
                    self.covered.append((line, index))
                    del row[index]
            if cell.text:
                row[area.left] = cell
                if area.right > area.left:
                    self.reach[line, area.left] = area.right
