"""Finds the tables of a sheet: which way they run, and which lines make their headers."""

from dataclasses import dataclass, field

from lotrecht.documents.sheets.cells import Flaw
from lotrecht.documents.sheets.sheet import Row, Sheet
from lotrecht.inputs.schedules.columns import Headings, unit_in
from lotrecht.inputs.schedules.free_text import is_captioned, is_harmless
from lotrecht.inputs.schedules.grid import Grid
from lotrecht.inputs.schedules.words import (
    BLANKS,
    heads_pages,
    is_number,
    key_of,
    looks_like_wall_id,
)
from lotrecht.inputs.trade_words import ID_WORDS, TRADE
from lotrecht.rulebook.book import Rulebook

_ROWS_TRIED = 110
_MOST_LINES_BELOW = 2
_SHORT_AS_AN_ID = 2


@dataclass
class Table:
    id: int  # the index of the ids
    head: list[int]  # the line that names the ids, and those below it that belong to the header
    above: list[int] = field(default_factory=list)  # lines that may hold headings of groups
    titles: list[int] = field(default_factory=list)  # all lines of text before it, with `above`
    body: list[int] = field(default_factory=list)


class Layouts:
    def __init__(self, rulebook: Rulebook) -> None:
        self.headings = Headings(rulebook, suggests=False)
        self.is_known = self.headings.is_known

    def has_header(self, sheet: Sheet) -> bool:
        return any(self._weight(Grid(_top_of(sheet), turned)) for turned in (False, True))

    def grid_of(self, sheet: Sheet) -> Grid:
        """Turned only if the headings down a column outweigh those along a row."""
        top = _top_of(sheet)
        return Grid(sheet, self._weight(Grid(top, True)) > self._weight(Grid(top)))

    def tables(self, grid: Grid) -> list[Table]:
        """Each header starts a table, which takes nothing over from an earlier one."""
        tables: list[Table] = []
        for line in grid.numbers:
            last = tables[-1] if tables else None
            if last and line in last.head:
                continue
            table = None if last and self._goes_on(grid, last, line) else self._table(grid, line)
            if table:
                table.above = _lines_above(grid, table, is_first=last is None)
                table.titles = (
                    _take_titles(grid, last, table) if last else grid.between(0, line - 1)
                )
                tables.append(table)
            elif last:
                last.body.append(line)
        return tables

    def _weight(self, grid: Grid) -> int:
        """A wall may be called `A` or `H`, so a short heading proves little."""
        table = next(filter(None, (self._table(grid, line) for line in grid.numbers)), None)
        if table is None:
            return 0
        # Down a table of contents, `Decke` is an entry, and `Seite` is no wall.
        if grid.is_turned and any(map(heads_pages, grid.sheet.rows.get(table.id, {}).values())):
            return 0
        return 1 + sum(len(text) > _SHORT_AS_AN_ID for text in self._known(grid, table))

    def _goes_on(self, grid: Grid, table: Table, line: int) -> bool:
        label = grid.at(line, table.id).text
        if any(map(is_number, grid.lines[line].values())):
            return True
        return bool(label) and key_of(label) not in ID_WORDS and not self.is_known(label)

    def _table(self, grid: Grid, line: int) -> Table | None:
        """A header names the column of ids and at least one quantity."""
        own = _id_index(grid.lines[line])
        if own is None or self._heads_a_group(grid, line, own):
            return None
        table = Table(own, [line])
        if any(map(is_number, grid.lines[line].values())) and not self._known(grid, table):
            return None
        for below in grid.between(line + 1, grid.numbers[-1])[:_MOST_LINES_BELOW]:
            if not self._continues(grid, table, below):
                break
            table.head.append(below)
        return table if self._known(grid, table) else None

    def _heads_a_group(self, grid: Grid, line: int, index: int) -> bool:
        """`Wand` over `d [cm]` heads no ids if that line has its own heading for them."""
        below = grid.lines.get(line + 1, {})
        if _id_index(below) in (None, index) or any(map(is_number, below.values())):
            return False
        text = grid.at(line + 1, index).text
        return len(text) > _SHORT_AS_AN_ID and self.is_known(text)

    def _known(self, grid: Grid, table: Table) -> list[str]:
        cells = (each for line in table.head for each in grid.lines[line].items())
        texts = (cell.text for index, cell in cells if index != table.id and not is_number(cell))
        return [text for text in texts if self.is_known(text)]

    def _continues(self, grid: Grid, table: Table, line: int) -> bool:
        """A second line of headings, or one of units."""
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
        return any(unit_in(text) or self.is_known(text) for text in texts)


def _lines_above(grid: Grid, table: Table, is_first: bool) -> list[int]:
    """Text that touches the header from above may qualify the headings beneath it."""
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


def _id_index(row: Row) -> int | None:
    words = {key_of(c.text): index for index, c in sorted(row.items(), reverse=True) if not c.shown}
    return next((words[word] for word in ID_WORDS if word in words), None)


def _take_titles(grid: Grid, earlier: Table, table: Table) -> list[int]:
    """Move the last lines of the earlier table to this one, if they hold words and no wall."""
    titles: list[int] = []
    while earlier.body:
        row = grid.lines[line := earlier.body[-1]]
        has_wall = earlier.id in row and len(row) > 1 and not is_harmless(row[earlier.id].text)
        has_values = any(c.flaw or is_number(c) or looks_like_wall_id(c.text) for c in row.values())
        if has_values or (has_wall and line not in table.above):
            break
        titles.insert(0, earlier.body.pop())
    return titles


def _top_of(sheet: Sheet) -> Sheet:
    rows = {number: sheet.rows[number] for number in sorted(sheet.rows)[:_ROWS_TRIED]}
    return Sheet(sheet.file, sheet.title, rows=rows)
