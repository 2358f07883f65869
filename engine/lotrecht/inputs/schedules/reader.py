"""Reads a schedule into a draft, sheet by sheet."""

from collections.abc import Collection

from lotrecht.documents.sheets.delimited import delimiter_of
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.documents.sheets.workbook import read_sheets
from lotrecht.documents.text import decode
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.schedules.grid import SheetGrid
from lotrecht.inputs.schedules.header_reader import HeaderReader
from lotrecht.inputs.schedules.layout import TableFinder, WallTable
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.letters import explain_letters
from lotrecht.inputs.schedules.other_lines import WallTotals
from lotrecht.inputs.schedules.other_sheets import OtherSheets
from lotrecht.inputs.schedules.rows import TableReader
from lotrecht.inputs.schedules.sheet_name import account_for_name
from lotrecht.inputs.schedules.side_by_side import split_side_by_side
from lotrecht.inputs.schedules.title_block import split_off, title_block
from lotrecht.inputs.schedules.typed_numbers import reader_of_typed_numbers
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.rulebook.book import Rulebook

_LINES_OF_A_HEAD = 10
_HIDDEN = tr("hidden sheet")
_HIDDEN_WALLS = tr("hidden sheet that lists walls")
_NO_WALLS = (
    tr("The table holds no walls."),
    tr("It needs a header such as 'id, t [cm], l [m]', and below it a row for each wall."),
)
_IS_HIDDEN = (tr("The sheet is hidden."), tr("Unhide it if it is to count."))


def holds_schedule(name: str, content: bytes, rulebook: Rulebook) -> bool:
    """Excel saves a table as `.txt` too. A printout has equations, or no header near its top."""
    start = decode(content, name)[:5000]
    head = "\n".join(start.split("\n")[:_LINES_OF_A_HEAD])
    delimiter = delimiter_of(head, TableFinder(rulebook).has_header)
    return " = " not in start and delimiter not in (None, "|")


def read_schedule(
    name: str, content: bytes, rulebook: Rulebook, shared: Collection[str] = ()
) -> Draft:
    """Read a file. `shared` names the quantities that the case gives for all walls."""
    sheets = read_sheets(name, content, TableFinder(rulebook).has_header)
    return draft_of(name, sheets, rulebook, shared)


def draft_of(
    name: str, sheets: list[Sheet], rulebook: Rulebook, shared: Collection[str] = ()
) -> Draft:
    """Read the sheets. The draft lists each error and each note under `unplaced`."""
    draft, finder, totals = Draft(name), TableFinder(rulebook), WallTotals()
    readers: list[TableReader] = []
    without_header: list[Ledger] = []
    for sheet in sheets:
        if sheet.is_hidden:
            _pass_over_hidden(sheet, draft, finder)
        elif tables := finder.tables(grid := finder.grid_of(sheet)):
            own = _read_sheet(finder, draft, grid, tables, totals)
            explain_letters(draft, sheet.name, [reader.header for reader in own], shared)
            readers += own
        else:
            without_header.append(Ledger(grid, draft))
    others = OtherSheets(finder.headings, draft.walls, readers)
    for ledger in without_header:
        others.account_for(ledger)
        ledger.close()
    order = {sheet.name: number for number, sheet in enumerate(sheets)}
    draft.unplaced.sort(key=lambda each: (order[each.origin.file], each.origin.line))
    if not draft.walls:
        hidden = [Problem(Place(sheet.name), *_IS_HIDDEN) for sheet in sheets if sheet.is_hidden]
        raise InputError(*draft.faults or [Problem(Place(name, 1), *_NO_WALLS), *hidden])
    return draft


def _pass_over_hidden(sheet: Sheet, draft: Draft, finder: TableFinder) -> None:
    ledger = Ledger(SheetGrid(Sheet(sheet.file, sheet.title, rows=sheet.rows)), draft)
    what = _HIDDEN_WALLS if finder.has_header(sheet) else _HIDDEN
    ledger.pass_over(ledger.grid.all_spots(), what)
    ledger.close()


def _read_sheet(
    finder: TableFinder, draft: Draft, grid: SheetGrid, tables: list[WallTable], totals: WallTotals
) -> list[TableReader]:
    sheet, headings, block = grid.sheet, finder.headings, None
    if grid.is_turned and (titles := title_block(sheet, tables[0], headings)):
        block, rest = split_off(sheet, titles)
        grid = SheetGrid(rest, is_turned=True)
        tables = finder.tables(grid)
    readers: list[TableReader] = []
    for part in split_side_by_side(grid, tables[0], finder) if tables else [grid]:
        ledger, headers = Ledger(part, draft), [reader.header for reader in readers]
        for table in tables if part is grid else finder.tables(part):
            headers.append(HeaderReader(headings, ledger, table, headers).read())
        own = headers[len(readers) :]
        typed = reader_of_typed_numbers(part, own)
        for header in own:
            readers.append(TableReader(headings, ledger, header, typed))
            readers[-1].read(totals)
        ledger.name_what_is_hidden()
        ledger.close()
    if block:
        ledger = Ledger(SheetGrid(block), draft)
        if readers:
            readers[0].titles.read_block(ledger)
        ledger.name_what_is_hidden()
        ledger.close()
    account_for_name(draft, sheet.name, sheet.title, [reader.header for reader in readers])
    return readers
