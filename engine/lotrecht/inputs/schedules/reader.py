"""Reads a schedule into a draft, sheet by sheet."""

from collections.abc import Collection

from lotrecht.documents.sheets.delimited import delimiter_of
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.documents.sheets.workbook import read_sheets
from lotrecht.documents.text import decode
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.schedules.decimal_commas import reader_of_typed_numbers
from lotrecht.inputs.schedules.grid import Grid
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.header_reader import HeaderReader
from lotrecht.inputs.schedules.layout import Layouts, Table
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.letters import explain_letters
from lotrecht.inputs.schedules.other_lines import Sums
from lotrecht.inputs.schedules.other_sheets import OtherSheets
from lotrecht.inputs.schedules.rows import TableReader
from lotrecht.inputs.schedules.sheet_name import account_for_name
from lotrecht.inputs.schedules.side_by_side import parted
from lotrecht.inputs.schedules.title_block import split_off, title_block
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.rulebook.book import Rulebook

_LINES_OF_A_HEAD = 10
_HIDDEN = tr("hidden sheet")
_HIDDEN_WALLS = tr("hidden sheet that lists walls")
_NO_WALLS = (
    tr("The table holds no walls."),
    tr("It needs a header such as 'id, t [cm], l [m]', and below it a row for each wall."),
)
_IS_HIDDEN = (
    tr("The sheet is hidden."),
    tr("Unhide it if it is to count."),
)


def holds_schedule(name: str, content: bytes, rulebook: Rulebook) -> bool:
    """Excel saves a table as `.txt` too. A printout has equations, or no header near its top."""
    start = decode(content, name)[:5000]
    head = "\n".join(start.split("\n")[:_LINES_OF_A_HEAD])
    delimiter = delimiter_of(head, Layouts(rulebook).has_header)
    return " = " not in start and delimiter not in (None, "|")


def read_schedule(
    name: str, content: bytes, rulebook: Rulebook, shared: Collection[str] = ()
) -> Draft:
    """`shared` names the quantities that the case gives for all walls."""
    return draft_of(
        name, read_sheets(name, content, Layouts(rulebook).has_header), rulebook, shared
    )


def draft_of(
    name: str, sheets: list[Sheet], rulebook: Rulebook, shared: Collection[str] = ()
) -> Draft:
    """What is unplaced with a cause is a fault, and what has a note goes into the result."""
    draft, layouts, sums = Draft(name), Layouts(rulebook), Sums()
    readers: list[TableReader] = []
    without_header: list[Ledger] = []
    for sheet in sheets:
        if sheet.is_hidden:
            _pass_over_hidden(sheet, draft, layouts)
        elif tables := layouts.tables(grid := layouts.grid_of(sheet)):
            own = _read_sheet(rulebook, draft, grid, tables, sums)
            explain_letters(draft, sheet.name, [reader.header for reader in own], shared)
            readers += own
        else:
            without_header.append(Ledger(grid, draft))
    others = OtherSheets(rulebook, draft.walls, readers)
    for ledger in without_header:
        others.account_for(ledger)
        ledger.close()
    order = {sheet.name: number for number, sheet in enumerate(sheets)}
    draft.unplaced.sort(key=lambda each: (order[each.origin.file], each.origin.line))
    if not draft.walls:
        hidden = [Problem(Place(sheet.name), *_IS_HIDDEN) for sheet in sheets if sheet.is_hidden]
        raise InputError(*draft.faults or [Problem(Place(name, 1), *_NO_WALLS), *hidden])
    return draft


def _pass_over_hidden(sheet: Sheet, draft: Draft, layouts: Layouts) -> None:
    ledger = Ledger(Grid(Sheet(sheet.file, sheet.title, rows=sheet.rows)), draft)
    spots = [spot for line in ledger.grid.numbers for spot in ledger.grid.spots(line)]
    ledger.pass_over(spots, _HIDDEN_WALLS if layouts.has_header(sheet) else _HIDDEN)
    ledger.close()


def _read_sheet(
    rulebook: Rulebook, draft: Draft, grid: Grid, tables: list[Table], sums: Sums
) -> list[TableReader]:
    sheet, layouts, block = grid.sheet, Layouts(rulebook), None
    if grid.is_turned and (titles := title_block(sheet, tables[0], layouts.is_known)):
        block, rest = split_off(sheet, titles)
        grid = Grid(rest, is_turned=True)
        tables = layouts.tables(grid)
    readers: list[TableReader] = []
    for part in parted(grid, tables[0], layouts) if tables else [grid]:
        if own := tables if part is grid else layouts.tables(part):
            ledger, headers = Ledger(part, draft), [reader.header for reader in readers]
            for table in own:
                headers.append(HeaderReader(rulebook, ledger, table, headers).read())
            readers += _read_tables(rulebook, draft, ledger, headers[len(readers) :], sums)
        else:
            Ledger(part, draft).close()
    if block:
        ledger = Ledger(Grid(block), draft)
        if readers:
            readers[0].titles.read_block(ledger)
        ledger.name_what_is_hidden()
        ledger.close()
    account_for_name(draft, sheet.name, sheet.title, [reader.header for reader in readers])
    return readers


def _read_tables(
    rulebook: Rulebook, draft: Draft, ledger: Ledger, headers: list[Header], sums: Sums
) -> list[TableReader]:
    values = reader_of_typed_numbers(ledger.grid, headers)
    readers = [TableReader(rulebook, draft, ledger, header, values) for header in headers]
    for reader in readers:
        reader.read(sums)
    ledger.name_what_is_hidden()
    ledger.close()
    return readers
