"""Splits a sheet whose tables stand side by side, or are stacked with walls in columns."""

from dataclasses import replace
from itertools import pairwise

from lotrecht.documents import limits
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.inputs.schedules.grid import SheetGrid
from lotrecht.inputs.schedules.layout import TableFinder, WallTable
from lotrecht.inputs.schedules.words import key_of

_MOST_TABLES = 50


def split_side_by_side(grid: SheetGrid, table: WallTable, finder: TableFinder) -> list[SheetGrid]:
    """Split only where the headings repeat. Otherwise a second `Pos.` may be that of a slab."""
    head = grid.lines[table.head[0]]
    ids = [i for i in sorted(head) if key_of(head[i].text) == key_of(head[table.id].text)]
    if not 1 < len(ids) <= _MOST_TABLES:
        return [grid]
    cuts = [1]
    for start in ids[1:]:
        lead = 0  # such as `Nr.` before each `Pos.`
        while (cell := head.get(start - lead - 1)) and cell == head.get(table.id - lead - 1):
            lead += 1
        cuts.append(start - lead)
    spans = [range(*each) for each in pairwise([*cuts, max(limits.MAX_ROWS, *head) + 1])]
    texts = [(i, cell.text) for line in table.head for i, cell in grid.lines[line].items()]
    known = [(index, text) for index, text in texts if finder.headings.is_known(text)]
    first, *others = ({text for index, text in known if index in span} for span in spans)
    if any(other != first for other in others) or _is_merged_across(grid, table, cuts):
        return [grid]
    return [SheetGrid(_part(grid, span), grid.is_turned) for span in spans]


def _is_merged_across(grid: SheetGrid, table: WallTable, cuts: list[int]) -> bool:
    """A title over all the tables is no obstacle, but a group of headings is."""
    return any(
        first < cut <= last
        for (line, first), last in grid.reach.items()
        if line in (*table.above, *table.head) and first != table.id
        for cut in cuts
    )


def _part(grid: SheetGrid, span: range) -> Sheet:
    sheet = grid.sheet
    rows = {
        number: own
        for number, row in sheet.rows.items()
        if (own := {c: cell for c, cell in row.items() if grid.in_sheet((number, c))[1] in span})
    }
    merged = [area for area in sheet.merged if grid.in_sheet((area.top, area.left))[1] in span]
    return replace(sheet, rows=rows, merged=merged, asides=sheet.asides if 1 in span else [])
