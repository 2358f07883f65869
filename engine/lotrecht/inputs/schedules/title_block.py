"""Splits off the title block, which runs in rows even above walls that stand in columns."""

from dataclasses import replace
from itertools import pairwise, takewhile

from lotrecht.documents.sheets.cells import Flaw
from lotrecht.documents.sheets.sheet import Sheet, SheetRow
from lotrecht.inputs.schedules.columns import HeadingLookup
from lotrecht.inputs.schedules.free_text import is_caption, is_captioned
from lotrecht.inputs.schedules.groups import names_a_part
from lotrecht.inputs.schedules.layout import WallTable
from lotrecht.inputs.schedules.words import is_number, key_of
from lotrecht.inputs.trade_words import ID_WORDS, TRADE


def title_block(sheet: Sheet, table: WallTable, headings: HeadingLookup) -> list[int]:
    """Return the rows of the title block. `table` is the first table of the turned sheet."""
    above = [number for number in sorted(sheet.rows) if number < table.id]
    top = table.id  # of the rows that touch the ids
    while top - 1 in sheet.rows:
        top -= 1

    def is_title(number: int) -> bool:
        row = sheet.rows[number]
        has_heading = any(_heads_values(cell.text, headings) for cell in row.values())
        return not has_heading and _is_title(row, table, number < top)

    titles = list(takewhile(is_title, above))
    # Text right above a quantity may rule it, as `Öffnung` does `Höhe`.
    first_kept = above[len(titles)] if titles != above else None
    cells = sheet.rows[first_kept].values() if first_kept and first_kept - 1 in titles else ()
    if any(headings.is_known_label(cell.text) for cell in cells):
        titles.pop()
    # A merged cell that reaches into the table is part of it.
    for area in sorted(sheet.merged, reverse=True):
        if titles and area.top <= titles[-1] and area.bottom >= (first_kept or table.id):
            titles = [number for number in titles if number < area.top]
    return titles


def split_off(sheet: Sheet, titles: list[int]) -> tuple[Sheet, Sheet]:
    """Return the title block and the rest as two sheets."""
    last = titles[-1]
    block = {number: row for number, row in sheet.rows.items() if number <= last}
    rest = {number: row for number, row in sheet.rows.items() if number > last}
    return (
        replace(sheet, rows=block, merged=[a for a in sheet.merged if a.top <= last], asides=[]),
        replace(sheet, rows=rest, merged=[a for a in sheet.merged if a.top > last]),
    )


def _heads_values(text: str, headings: HeadingLookup) -> bool:
    is_label = key_of(text) in (*ID_WORDS, *TRADE.places) and not text.endswith(":")
    return is_label or names_a_part(text) or headings.is_known_label(text)


def _is_title(row: SheetRow, table: WallTable, is_apart: bool) -> bool:
    """What stands over the walls without a caption may be their values."""
    cells = [cell for _, cell in sorted(row.items())]
    if any(cell.flaw == Flaw.ERROR for cell in cells):
        return False
    if is_captioned(cells):
        return True
    if len(cells) == 1:
        return not is_number(cells[0]) and (is_apart or max(row) <= table.head[-1])
    pairs = list(pairwise(cells))
    is_bare = is_number(cells[0]) or any(is_number(b) and not is_caption(a.text) for a, b in pairs)
    return is_apart and not is_bare and any(is_caption(cell.text) for cell in cells)
