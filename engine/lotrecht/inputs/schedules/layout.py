"""Finds the tables of a sheet: which way they run, and which lines make their headers."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lotrecht.documents.sheets.cells import BLANKS, Flaw
from lotrecht.documents.sheets.sheet import Sheet, SheetRow
from lotrecht.inputs.schedules.columns import HeadingLookup, unit_in
from lotrecht.inputs.schedules.free_text import is_captioned, is_harmless
from lotrecht.inputs.schedules.grid import SheetGrid
from lotrecht.inputs.schedules.words import heads_pages, is_number, key_of, looks_like_wall_id
from lotrecht.inputs.trade_words import ID_WORDS, TRADE
from lotrecht.rulebook.book import Rulebook

_ROWS_TRIED = 110
_MOST_LINES_BELOW = 2
_SHORT_AS_AN_ID = 2


@dataclass
class WallTable:
    id: int  # the index of the ids
    head: list[int]  # the line that names the ids, and those below it that belong to the header
    above: list[int] = field(default_factory=list)  # lines that may hold headings of groups
    titles: list[int] = field(default_factory=list)  # all lines of text before it, with `above`
    body: list[int] = field(default_factory=list)


class TableFinder:
    def __init__(self, rulebook: Rulebook) -> None:
        self.headings = HeadingLookup(rulebook)

    def has_header(self, sheet: Sheet) -> bool:
        return any(self._scores(sheet))

    def grid_of(self, sheet: Sheet) -> SheetGrid:
        """The sheet is turned only if a column makes a better header than a row does."""
        in_rows, in_columns = self._scores(sheet)
        return SheetGrid(sheet, is_turned=in_columns > in_rows)

    def tables(self, grid: SheetGrid) -> list[WallTable]:
        """Each header starts a table, which takes no group or title from an earlier one."""
        tables: list[WallTable] = []
        for line in grid.numbers:
            last = tables[-1] if tables else None
            if last and line in last.head:
                continue
            is_body = last and self._is_body_line(grid, last, line)
            table = None if is_body else self._table(grid, line)
            if table:
                table.above = _lines_above(grid, table, is_first=last is None)
                table.titles = _take_titles(grid, last, table)
                table.head += _units_of_repeated(grid, last, table) if last else []
                tables.append(table)
            elif last:
                last.body.append(line)
        return tables

    def _scores(self, sheet: Sheet) -> Iterator[int]:
        """Rate the top of the sheet as a table with walls in rows, and then in columns."""
        rows = {number: sheet.rows[number] for number in sorted(sheet.rows)[:_ROWS_TRIED]}
        top = Sheet(sheet.file, sheet.title, rows=rows)
        return (self._header_score(SheetGrid(top, is_turned)) for is_turned in (False, True))

    def _header_score(self, grid: SheetGrid) -> int:
        """Count the known headings, but not the short ones: a wall may be called `A` or `H`."""
        table = next(filter(None, (self._table(grid, line) for line in grid.numbers)), None)
        if table is None:
            return 0
        # Down a table of contents, `Decke` is an entry, and `Seite` is no wall.
        if grid.is_turned and any(map(heads_pages, grid.sheet.rows.get(table.id, {}).values())):
            return 0
        return 1 + sum(len(text) > _SHORT_AS_AN_ID for text in self._known(grid, table))

    def _is_body_line(self, grid: SheetGrid, table: WallTable, line: int) -> bool:
        label = grid.at(line, table.id).text
        if any(map(is_number, grid.lines[line].values())):
            return True
        return bool(label) and key_of(label) not in ID_WORDS and not self.headings.is_known(label)

    def _table(self, grid: SheetGrid, line: int) -> WallTable | None:
        """A header names the column of ids and at least one quantity."""
        own = _id_index(grid.lines[line])
        if own is None or self._heads_a_group(grid, line, own):
            return None
        table = WallTable(own, [line])
        if any(map(is_number, grid.lines[line].values())) and not self._known(grid, table):
            return None
        for below in grid.between(line + 1, grid.numbers[-1])[:_MOST_LINES_BELOW]:
            if not self._is_header_line(grid, table, below):
                break
            table.head.append(below)
        return table if self._known(grid, table) else None

    def _heads_a_group(self, grid: SheetGrid, line: int, index: int) -> bool:
        """`Wand` over `d [cm]` is a group if the lower line has its own heading for the ids."""
        below = grid.lines.get(line + 1, {})
        if _id_index(below) in (None, index) or any(map(is_number, below.values())):
            return False
        text = grid.at(line + 1, index).text
        return len(text) > _SHORT_AS_AN_ID and self.headings.is_known(text)

    def _known(self, grid: SheetGrid, table: WallTable) -> list[str]:
        cells = (each for line in table.head for each in grid.lines[line].items())
        texts = (cell.text for index, cell in cells if index != table.id and not is_number(cell))
        return [text for text in texts if self.headings.is_known(text)]

    def _is_header_line(self, grid: SheetGrid, table: WallTable, line: int) -> bool:
        """Whether the line continues the header with further headings or with units."""
        label = key_of(grid.at(line, table.id).text).strip("[]()")
        if label not in (*BLANKS, *TRADE.units, *ID_WORDS):
            return False
        cells = [
            cell
            for index, cell in grid.lines[line].items()
            if index != table.id and cell.text != grid.at(table.head[-1], index).text
        ]
        if all(unit_in(cell.text) for cell in cells):
            return not cells or not all(map(is_number, cells))
        if any(is_number(cell) or cell.flaw == Flaw.DATE for cell in cells):
            return False
        texts = [cell.text for cell in cells]
        if len(texts) > 1 and all(map(self.headings.subject_called, texts)):
            return True
        return any(unit_in(text) or self.headings.is_known(text) for text in texts)


def _lines_above(grid: SheetGrid, table: WallTable, is_first: bool) -> list[int]:
    """Return the lines that touch the header from above, since they may hold groups."""
    lines: list[int] = []
    while row := grid.lines.get(line := table.head[0] - len(lines) - 1):
        cells = [cell for _, cell in sorted(row.items())]
        if any(map(is_number, cells)) or (len(cells) > 1 and is_captioned(cells)):
            break
        if label := row.get(table.id):
            is_apart = is_first or line - 1 not in grid.lines  # from the walls of an earlier table
            is_title = is_harmless(label.text) or (is_apart and not looks_like_wall_id(label.text))
            return [line, *lines] if is_title and not label.text.startswith("#") else lines
        lines.insert(0, line)
    return lines


def _units_of_repeated(grid: SheetGrid, earlier: WallTable, table: WallTable) -> list[int]:
    """Return the earlier line of units if only its headings are repeated, as after a page break."""
    if len(table.head) > 1 or len(earlier.head) != 2 or table.above:
        return []
    own, headings, units = (grid.lines[line] for line in (*table.head, *earlier.head))
    is_same = {i: cell.text for i, cell in own.items()} == {i: c.text for i, c in headings.items()}
    are_units = all(unit_in(cell.text) for index, cell in units.items() if index != table.id)
    return earlier.head[1:] if is_same and are_units else []


def _id_index(row: SheetRow) -> int | None:
    cells = sorted(row.items(), reverse=True)  # so that the leftmost of equal headings wins
    indices = {key_of(cell.text): index for index, cell in cells if not cell.shown}
    return next((indices[word] for word in ID_WORDS if word in indices), None)


def _take_titles(grid: SheetGrid, earlier: WallTable | None, table: WallTable) -> list[int]:
    """Move the last lines of the earlier table to this one, if they hold words and no wall."""
    if earlier is None:
        return grid.between(0, table.head[0] - 1)
    titles: list[int] = []
    while earlier.body:
        row = grid.lines[line := earlier.body[-1]]
        has_wall = earlier.id in row and len(row) > 1 and not is_harmless(row[earlier.id].text)
        has_values = any(c.flaw or is_number(c) or looks_like_wall_id(c.text) for c in row.values())
        if has_values or (has_wall and line not in table.above):
            break
        titles.insert(0, earlier.body.pop())
    return titles
