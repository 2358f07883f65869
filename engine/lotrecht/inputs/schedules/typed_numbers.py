"""Decides whether a typed `1.200` or `1,200` is 1.2 or 1200, and names or refuses a doubt."""

from collections.abc import Sequence
from functools import cache

from lotrecht.documents.sheets.cells import SheetCell
from lotrecht.formulas.units import parse_unit
from lotrecht.inputs import values
from lotrecht.inputs.numbers import decimal_marks, is_unit, split_number
from lotrecht.inputs.schedules.columns import QuantityColumn
from lotrecht.inputs.schedules.grid import SheetGrid, Spot
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import plain_units
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import tr

_MASS_AND_TIME = slice(1, 3)  # of a dimension: alike in all forces, loads and moments
_FORCE = parse_unit("kN").dimension[_MASS_AND_TIME]
_AS_DECIMAL = {
    ".": tr("the point is read as a decimal point, not as setting off thousands"),
    ",": tr("the comma is read as a decimal comma, not as setting off thousands"),
}
_DELIMITERS = {".": ",", ",": ";"}  # the usual one beside each decimal mark


def reader_of_typed_numbers(grid: SheetGrid, headers: Sequence[Header]) -> ValueReader:
    """Commas between the cells suggest an English program, which groups thousands by them."""
    typed = [
        (cell.text, header.cell(grid, line, index).text, header.columns[index])
        for header in headers
        for line in header.table.body
        for index, cell in grid.lines[line].items()
        if index in header.columns and cell.shown is None
    ]
    has_grouping = any(_groups_thousands(text, column) for _, text, column in typed)
    marks = decimal_marks(text for text, *_ in typed)
    return ValueReader(marks, doubts_commas=has_grouping or grid.sheet.delimiter == ",")


def _groups_thousands(text: str, column: QuantityColumn) -> bool:
    number = split_number(plain_units(text)) if "," in text else None
    if number is None or not is_unit(unit := number.unit or column.unit):
        return False
    return values.needs_thousands_comma(number.readings, parse_unit(unit), column.quantity)


class ThousandsMarks:
    """Checks each column on its own: beside a typed `3.5` m, a pasted `1.200` may be 1200 kN."""

    def __init__(self, ledger: Ledger, header: Header, marks: frozenset[str]) -> None:
        self._ledger = ledger
        self._header = header
        self._marks = marks  # the decimal marks of the sheet's unambiguous numbers
        self._is_settled = cache(self._is_decimal_mark)

    def account_for(self, spot: Spot, cell: SheetCell, column: QuantityColumn, read: str) -> None:
        """Name the value that was `read` if it may be 1000 times too small. Refuse such a load."""
        if cell.shown is not None or not column.quantity.is_numeric:
            return
        typed, taken = split_number(plain_units(cell.text)), split_number(read)
        if not typed or not taken or len(typed.readings) == 1:
            return
        mark = typed.readings[0].mark or "."
        if self._marks == {mark} == {","}:
            return
        small, large = (reading.number for reading in typed.readings)
        unit = parse_unit(taken.unit)
        is_possible = values.is_plausible(float(large) * unit.factor, column.quantity)
        if taken.readings[0].number != small or not is_possible:
            return
        is_load = unit.dimension[_MASS_AND_TIME] == _FORCE and not column.submitted
        if is_load and not self._is_settled(mark, spot[1]):
            raise values.ambiguous_number(cell.text, typed.readings)
        self._ledger.name_with_others(spot, _AS_DECIMAL[mark])

    def _is_decimal_mark(self, mark: str, index: int) -> bool:
        """Whether the CSV delimiter or another number of the column, such as `62.5`, shows it."""
        grid = self._ledger.grid
        cells = (grid.at(line, index) for line in self._header.table.body)
        typed = (plain_units(cell.text) for cell in cells if cell.shown is None)
        return grid.sheet.delimiter == _DELIMITERS[mark] or decimal_marks(typed) == {mark}
