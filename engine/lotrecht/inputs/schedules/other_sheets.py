"""A sheet without a header is named, and refused if it may list walls or state their values."""

import re
from collections.abc import Collection, Sequence
from functools import cache
from itertools import accumulate, islice

from lotrecht.documents.sheets.cells import Flaw
from lotrecht.documents.sheets.sheet import Row
from lotrecht.inputs.schedules.cell_values import fault_of
from lotrecht.inputs.schedules.columns import Headings
from lotrecht.inputs.schedules.free_text import (
    holds_a_load_or_an_equation,
    holds_a_measure,
    is_known_caption,
)
from lotrecht.inputs.schedules.grid import Grid, Spot
from lotrecht.inputs.schedules.groups import names_a_part
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.other_lines import is_caption
from lotrecht.inputs.schedules.rows import TableReader
from lotrecht.inputs.schedules.words import (
    ID_WORDS,
    WALL_ID_WORDS,
    is_number,
    key_of,
    looks_like_wall_id,
)
from lotrecht.messages import Unreadable, tr
from lotrecht.rulebook.book import Rulebook

_HEADINGS_TRIED, _WORDS_OF_AN_ID = 100, 5
_WORD = re.compile(r"[^\W_]+")
_ONE_ID = re.compile(r"[^\d]+[\d.]+[a-z]?")  # not `W1-W9`
_STEM = re.compile(r"(\D{1,6})\d{1,4}[a-z]?")
_NO_TABLE = tr("sheet without a schedule's header")
_NO_IDS = Unreadable(
    tr("The header lacks a column of ids."),
    tr("Name it 'id'; hide a sheet that lists no walls."),
)
_NO_HEADER = Unreadable(
    tr("There seem to be walls here, but no known header."),
    tr("Put one above them, such as 'id, t [cm], l [m]'; hide a sheet that lists no walls."),
)
_VALUES = Unreadable(
    tr("There are values here, but no header of a schedule."),
    tr("Enter what holds for walls in the schedule or the case, and then hide the sheet."),
)


class OtherSheets:
    def __init__(
        self, rulebook: Rulebook, walls: Collection[str], tables: Sequence[TableReader]
    ) -> None:
        self.is_heading = cache(Headings(rulebook, suggests=False).is_known)
        self.walls = walls
        self.spelled_walls = {"".join(_WORD.findall(wall)) for wall in walls}
        self.stems = {found[1] for wall in walls if (found := _STEM.fullmatch(wall))}
        self.tables = tables

    def account_for(self, ledger: Ledger) -> None:
        grid = ledger.grid
        everything = [spot for line in grid.numbers for spot in grid.spots(line)]
        found = self._signs_of_walls(grid)
        if not found:
            turned = Grid(grid.sheet, not grid.is_turned)
            if found := self._signs_of_walls(turned):
                found = [(index, line) for line, index in found[0]], found[1]
        if not (found := found or self._values(grid)):
            ledger.pass_over(everything, _NO_TABLE)
            return
        spots, fault = found
        for spot in (spot for spot in spots if grid.at(*spot).flaw == Flaw.ERROR):
            ledger.refuse([spot], fault_of(grid.at(*spot), Flaw.ERROR))
        ledger.refuse(spots, fault)
        ledger.pass_over(ledger.still_open(everything), _NO_TABLE)

    def _signs_of_walls(self, grid: Grid) -> tuple[list[Spot], Unreadable] | None:
        for line in islice(grid.lines, _HEADINGS_TRIED):
            if self._is_header_without_ids(grid, line):
                return grid.spots(line), _NO_IDS
        id_headings: dict[int, str] = {}
        for line, row in grid.lines.items():
            numbers = {index for index in row if _is_bare_number(grid, line, index)}
            is_listed = any(
                _is_listed(word, row[index].text, len(numbers - {index}))
                for index, word in id_headings.items()
                if index in row
            )
            if is_listed or (numbers and (self._names_a_new_wall(row) or self._fits_a_table(row))):
                return grid.spots(line), _NO_HEADER
            for index, cell in row.items() if not numbers else ():
                if key_of(cell.text) in ID_WORDS and not cell.text.endswith(":"):
                    id_headings[index] = key_of(cell.text)
        return None

    def _values(self, grid: Grid) -> tuple[list[Spot], Unreadable] | None:
        """As in a form: `Gk = | 300 | kN/m`, or a new wall's id and any number."""
        texts = {grid.sheet.title, *(c.text for row in grid.lines.values() for c in row.values())}
        names = {name for text in texts for name in text.split() if _ONE_ID.fullmatch(name)}
        has_new_wall = any(map(looks_like_wall_id, names - {*self.walls}))
        for line, row in grid.lines.items():
            if self._gives_a_wall_a_measure(row):
                return grid.spots(line), _VALUES
            for index, cell in row.items():
                if holds_a_load_or_an_equation(cell.text):
                    return grid.spots(line), _VALUES
                if has_new_wall and holds_a_measure(cell.text):
                    return grid.spots(line), _VALUES
                if is_number(cell) and self._is_value(grid, (line, index), has_new_wall):
                    return grid.spots(line), _VALUES
        return None

    def _gives_a_wall_a_measure(self, row: Row) -> bool:
        """As in a list of revisions: `W2 jetzt 11,5er Wand`."""
        texts = [cell.text for cell in row.values()]
        return any(map(holds_a_measure, texts)) and any(map(self._names_a_wall, texts))

    def _names_a_wall(self, text: str) -> bool:
        """A bare number is the id of a wall only after a word such as `Pos.`."""
        words = ["", *_WORD.findall(text)]
        return any(
            name in self.spelled_walls
            and (any(map(str.isalpha, name)) or words[start - 1].casefold() in WALL_ID_WORDS)
            for start in range(1, len(words))
            for name in accumulate(words[start : start + _WORDS_OF_AN_ID])
        )

    def _is_value(self, grid: Grid, spot: Spot, has_new_wall: bool) -> bool:
        line, index = spot
        before = grid.at(line, index - 1), grid.at(line - 1, index), grid.at(line, index - 2)
        labels = [cell.text for cell in before if cell.text and not is_number(cell)]
        if any(map(is_known_caption, labels)):
            return False
        names = (label.rstrip(" =:") for label in labels if not names_a_part(label))
        if has_new_wall or any(map(self.is_heading, names)):
            return True
        after = grid.at(line, index + 1), grid.at(line + 1, index)
        return any(holds_a_load_or_an_equation(f"0 {cell.text}") for cell in after)

    def _is_header_without_ids(self, grid: Grid, line: int) -> bool:
        """Down a column, quantities beside one value each are settings rather than walls."""
        cells = list(islice(grid.lines[line].values(), _HEADINGS_TRIED))
        known = [c.text for c in cells if not is_number(c) and self.is_heading(c.text)]
        if len(known) < 2 or 2 * len(known) <= len(cells):
            return False
        return not grid.is_turned or sum("kN/m]" in text or "kN]" in text for text in known) > 1

    def _names_a_new_wall(self, row: Row) -> bool:
        for text in (cell.text for cell in row.values() if cell.text not in self.walls):
            stem = _STEM.fullmatch(text)
            if looks_like_wall_id(text) or (stem and stem[1] in self.stems):
                return True
        return False

    def _fits_a_table(self, row: Row) -> bool:
        """As where a list goes on in the next sheet."""
        for table in self.tables:
            own, columns = table.table.id, table.header.columns
            for shift in {0, min(row) - own} if len(columns) > 1 else ():
                cells = {index - shift: cell for index, cell in row.items()}
                is_new = cells.keys() >= {own, *columns} and cells[own].text not in self.walls
                if is_new and all(table.fits(index, cells[index]) for index in columns):
                    return True
        return False


def _is_bare_number(grid: Grid, line: int, index: int) -> bool:
    """Not that of `Seite | 3` on a cover sheet."""
    before = grid.at(line, index - 1), grid.at(line - 1, index)
    return is_number(grid.at(line, index)) and not any(is_caption(c.text) for c in before)


def _is_listed(id_word: str, label: str, numbers: int) -> bool:
    is_numbered = id_word in WALL_ID_WORDS and any(map(str.isdigit, label))
    return numbers >= (1 if is_numbered else 2)
