"""A sheet without a header is never read, so it may hold no value for a wall.

If it names a wall, each of its numbers needs a caption of paperwork, before it or over its column.
Forces, equations, named quantities and rows that fit a table are values on any sheet.
"""

import re
from collections.abc import Collection, Sequence
from functools import cache
from itertools import islice

from lotrecht.documents.sheets.cells import Flaw
from lotrecht.documents.sheets.sheet import SheetRow
from lotrecht.inputs.schedules import paperwork
from lotrecht.inputs.schedules.cell_values import fault_of
from lotrecht.inputs.schedules.columns import HeadingLookup
from lotrecht.inputs.schedules.free_text import holds_a_load_or_an_equation, holds_a_measure
from lotrecht.inputs.schedules.grid import SheetGrid, Spot
from lotrecht.inputs.schedules.groups import names_a_part
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.rows import TableReader
from lotrecht.inputs.schedules.wall_names import WallNames, without_ids
from lotrecht.inputs.schedules.words import is_number
from lotrecht.messages import Unreadable, tr

_HEADINGS_TRIED = 100
_WORD = re.compile(r"[^\W\d_]{3}")
_NO_TABLE = tr("sheet without a schedule's header")
_MARKED = tr("sheet with # before its name")
_NO_IDS = Unreadable(
    tr("The header lacks a column of ids."),
    tr("Name it 'id'. If the sheet is not to count, hide it or put # before its name."),
)
_MAY_BE_A_VALUE = tr("{cell} may be a value for a wall, but the sheet has no known header.")
_ENTER_OR_MARK = tr(
    "Enter what holds for walls in the case, or under a header such as 'id, t [cm], l "
    "[m]'. If the sheet is not to count, hide it or put # before its name."
)


class OtherSheets:
    def __init__(
        self, headings: HeadingLookup, walls: Collection[str], tables: Sequence[TableReader]
    ) -> None:
        self.headings = headings
        self.names_a_wall = cache(WallNames(walls).are_in)
        self.states_a_load = cache(holds_a_load_or_an_equation)
        self.walls = walls
        self.tables = tables

    def account_for(self, ledger: Ledger) -> None:
        grid = ledger.grid
        if grid.sheet.title.startswith("#"):
            ledger.pass_over(grid.all_spots(), _MARKED)
            return
        lines = islice(grid.lines, _HEADINGS_TRIED)
        if line := next((n for n in lines if self._is_header_without_ids(grid.lines[n])), None):
            _refuse(ledger, line, _NO_IDS)
        elif value := self._first_value(grid):
            cause = _MAY_BE_A_VALUE.fill(cell=str(grid.area([value])))
            _refuse(ledger, value[0], Unreadable(cause, _ENTER_OR_MARK))
        ledger.pass_over(ledger.still_open(grid.all_spots()), _NO_TABLE)

    def _first_value(self, grid: SheetGrid) -> Spot | None:
        turned = SheetGrid(grid.sheet, not grid.is_turned)
        has_wall = self._has_wall(grid) or self._has_wall(turned)
        of_paperwork = set(paperwork.captioned_numbers(grid))
        fits_row = cache(lambda line: self._fits_a_table(grid.lines[line]))
        fits_column = cache(lambda index: self._fits_a_table(turned.lines.get(index, {})))
        for line, row in grid.lines.items():
            is_of_a_wall = has_wall and any(self.names_a_wall(cell.text) for cell in row.values())
            for index, cell in sorted(row.items()):
                if self._is_force(grid, line, index) or (has_wall and holds_a_measure(cell.text)):
                    return line, index
                if (line, index) in of_paperwork or cell.text in self.walls:
                    continue
                if is_number(cell):
                    is_placed = has_wall or fits_row(line) or fits_column(index)
                    is_value = is_placed or self._is_named(grid, line, index)
                else:
                    # Among words and away from a wall, a number is that of a house or a town.
                    is_bare = is_of_a_wall or (has_wall and not _WORD.search(cell.text))
                    is_value = is_bare and paperwork.holds_a_loose_number(without_ids(cell.text))
                if is_value:
                    return line, index
        return None

    def _has_wall(self, grid: SheetGrid) -> bool:
        """A bare number is the id of a wall only at the start of a line."""
        rows = grid.lines.values()
        texts = {grid.sheet.title, *(cell.text for row in rows for cell in row.values())}
        has_id = any(
            row[min(row)].text in self.walls and not paperwork.counts_up(row) for row in rows
        )
        return has_id or any(map(self.names_a_wall, texts))

    def _is_force(self, grid: SheetGrid, line: int, index: int) -> bool:
        """Whether the cell states a force or an equation. The unit may stand in the next cell."""
        cell = grid.at(line, index)
        if not is_number(cell):
            return self.states_a_load(cell.text)
        after = grid.at(line, index + 1), grid.at(line + 1, index)
        units = (each.text for each in after if not is_number(each))
        return self.states_a_load(cell.text) or any(self.states_a_load(f"0 {u}") for u in units)

    def _is_named(self, grid: SheetGrid, line: int, index: int) -> bool:
        """Whether a quantity's name stands before the number, as in `Wanddicke | = | 24`."""
        before = grid.at(line, index - 1), grid.at(line - 1, index), grid.at(line, index - 2)
        labels = (cell.text for cell in before if cell.text and not is_number(cell))
        return any(self.headings.is_known_label(t) and not names_a_part(t) for t in labels)

    def _is_header_without_ids(self, row: SheetRow) -> bool:
        cells = list(islice(row.values(), _HEADINGS_TRIED))
        known = [c.text for c in cells if not is_number(c) and self.headings.is_known(c.text)]
        return len(known) > 1 and 2 * len(known) > len(cells)

    def _fits_a_table(self, row: SheetRow) -> bool:
        """Whether the row fits the columns of a table, as if that went on in this sheet."""
        for table in self.tables if row else ():
            own, columns = table.table.id, table.header.columns
            for shift in {0, min(row) - own} if len(columns) > 1 else ():
                is_full = all(index + shift in row for index in (own, *columns))
                if is_full and all(table.fits(index, row[index + shift]) for index in columns):
                    return True
        return False


def _refuse(ledger: Ledger, line: int, fault: Unreadable) -> None:
    grid = ledger.grid
    for spot in (spot for spot in grid.spots(line) if grid.at(*spot).flaw == Flaw.ERROR):
        ledger.refuse([spot], fault_of(grid.at(*spot), Flaw.ERROR))
    ledger.refuse(grid.spots(line), fault)
