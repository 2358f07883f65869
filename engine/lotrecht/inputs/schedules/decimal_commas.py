"""Whether `1,900` in a schedule can be trusted to be a decimal."""

from collections.abc import Sequence

from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.numbers import decimal_marks, is_unit, split_number
from lotrecht.inputs.schedules.columns import Column
from lotrecht.inputs.schedules.grid import Grid
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.words import plain_units
from lotrecht.inputs.values import ValueReader, needs_thousands_comma


def reader_of_typed_numbers(grid: Grid, headers: Sequence[Header]) -> ValueReader:
    """Commas between the cells suggest an English program, which groups thousands by them."""
    typed = [
        (header, line, index)
        for header in headers
        for line in header.table.body
        for index, cell in grid.lines[line].items()
        if index in header.columns and cell.shown is None
    ]
    marks = decimal_marks(grid.at(line, index).text for _, line, index in typed)
    doubts_commas = grid.sheet.delimiter == "," or any(
        _groups_thousands(header.cell(grid, line, index).text, header.columns[index])
        for header, line, index in typed
    )
    return ValueReader(marks, doubts_commas=doubts_commas)


def _groups_thousands(text: str, column: Column) -> bool:
    number = split_number(plain_units(text)) if "," in text else None
    if number is None or not is_unit(unit := number.unit or column.unit):
        return False
    return needs_thousands_comma(number.readings, parse_unit(unit), column.quantity)
