"""Names the empty cells of a wall, and refuses a row whose values seem to be shifted."""

from lotrecht.documents.sheets.cells import BLANKS
from lotrecht.inputs.numbers import split_number
from lotrecht.inputs.schedules.grid import SheetGrid
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import is_number
from lotrecht.messages import Unreadable, tr

_EMPTY = tr("empty; {name} is what the type or the case states otherwise")
_TOO_MANY_CELLS = Unreadable(
    tr("The row has more cells than the header."),
    tr("Separate by semicolons if the numbers have a decimal comma."),
)
_OTHER_WIDTH = Unreadable(
    tr("The value is missing, and the row does not have as many cells as the header."),
    tr("Check whether it is cut off or shifted; empty cells need their separator too."),
)
_SLIPPED = Unreadable(
    tr("A bare number stands among the remarks: the row seems to be shifted."),
    tr(
        "Move the values into their columns, or start the remark with #. In CSV, numbers "
        "with a decimal comma need semicolons between them."
    ),
)


def refuse_too_many_cells(grid: SheetGrid, header: Header, line: int) -> None:
    widths = grid.sheet.widths
    may_be_split = grid.sheet.delimiter == "," and not grid.is_turned
    if may_be_split and widths[line] > widths[header.table.head[0]]:
        raise _TOO_MANY_CELLS


def account_for_gaps(ledger: Ledger, header: Header, line: int) -> None:
    grid, widths = ledger.grid, ledger.grid.sheet.widths
    row = grid.lines[line]
    names = {
        i: column.quantity.name for i, column in header.columns.items() if not column.submitted
    }
    names |= {} if header.type is None else {header.type: "type"}
    names |= header.empty
    width = widths.get(grid.in_sheet((header.table.head[0], header.table.id))[0])
    for index, name in names.items():
        if index not in row and widths.get(grid.in_sheet((line, index))[0]) != width:
            ledger.refuse([(line, index)], _OTHER_WIDTH)
        elif grid.at(line, index).text in BLANKS:
            ledger.name_each((line, index), _EMPTY.fill(name=name))
    # A decimal comma between commas shifts a row without leaving a gap.
    if grid.sheet.delimiter == "," or not {*header.columns, *header.empty} <= row.keys():
        for index in header.remarks & row.keys():
            if is_number(row[index]) and split_number(row[index].text):
                ledger.refuse([(line, index)], _SLIPPED)
