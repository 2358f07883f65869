"""Where a typed `1.200` or `1,200` is read as 1.2, although 1200 would be possible too."""

from functools import cache

from lotrecht.documents.sheets.cells import Cell
from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.numbers import decimal_marks, split_number
from lotrecht.inputs.schedules.columns import Column
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import plain_units
from lotrecht.inputs.values import is_plausible
from lotrecht.messages import Unreadable, tr

_MASS_AND_TIME = slice(1, 3)  # of a dimension: alike in all forces, loads and moments
_FORCE = parse_unit("kN").dimension[_MASS_AND_TIME]
_AS_DECIMAL = {
    ".": tr("the point is read as a decimal point, not as setting off thousands"),
    ",": tr("the comma is read as a decimal comma, not as setting off thousands"),
}
_DELIMITERS = {".": ",", ",": ";"}  # the usual one beside each decimal mark
_AMBIGUOUS = tr("'{text}' is ambiguous: a decimal number, or {large}?")
_WRITE = tr("Write {small}0 or {large}.")


class ThousandsMarks:
    """Whoever types `3.5` for a length may still paste a German `1.200` for a load."""

    def __init__(self, ledger: Ledger, header: Header, marks: frozenset[str]) -> None:
        self._ledger = ledger
        self._header = header
        self._marks = marks  # the decimal marks of the sheet's unambiguous numbers
        self._is_settled = cache(self._is_decimal_mark)

    def account_for(self, spot: Spot, cell: Cell, column: Column, read: str) -> None:
        """`read` is the value as it was taken. Raises if a load may be 1000 times too small."""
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
        is_possible = is_plausible(float(large) * unit.factor, column.quantity)
        if taken.readings[0].number != small or not is_possible:
            return
        is_load = unit.dimension[_MASS_AND_TIME] == _FORCE and not column.submitted
        if is_load and not self._is_settled(mark, spot[1]):
            both = {"small": f"{small:f}".replace(".", ","), "large": f"{large:f}"}
            raise Unreadable(_AMBIGUOUS.fill(text=cell.text, **both), _WRITE.fill(**both))
        self._ledger.name_with_others(spot, _AS_DECIMAL[mark])

    def _is_decimal_mark(self, mark: str, index: int) -> bool:
        """The delimiter of a CSV file shows it, or another number of the column, such as `62.5`."""
        grid = self._ledger.grid
        cells = (grid.at(line, index) for line in self._header.table.body)
        typed = (plain_units(cell.text) for cell in cells if cell.shown is None)
        return grid.sheet.delimiter == _DELIMITERS[mark] or decimal_marks(typed) == {mark}
