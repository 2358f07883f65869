"""Where walls stand in columns, their title block still runs in rows above them."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise, takewhile

from lotrecht.documents.sheets.cells import Flaw
from lotrecht.documents.sheets.sheet import Row, Sheet
from lotrecht.inputs.schedules.free_text import is_captioned
from lotrecht.inputs.schedules.groups import names_a_part
from lotrecht.inputs.schedules.layout import Table
from lotrecht.inputs.schedules.other_lines import is_caption
from lotrecht.inputs.schedules.words import is_number, key_of
from lotrecht.inputs.trade_words import ID_WORDS, TRADE


def title_block(sheet: Sheet, table: Table, is_heading: Callable[[str], bool]) -> list[int]:
    """The numbers of its rows. `table` is the first of the turned sheet."""
    above = [number for number in sorted(sheet.rows) if number < table.id]
    top = table.id  # of the rows that touch the ids
    while top - 1 in sheet.rows:
        top -= 1

    def has_heading(number: int) -> bool:
        return any(_heads_values(cell.text, is_heading) for cell in sheet.rows[number].values())

    def is_title(number: int) -> bool:
        return not has_heading(number) and _is_title(sheet.rows[number], table, number < top)

    titles = list(takewhile(is_title, above))
    # Text right above a quantity may rule it, as `Öffnung` does `Höhe`.
    ruled = above[len(titles)] if titles != above else None
    if ruled and ruled - 1 in titles and _has_quantity(sheet, ruled, is_heading):
        titles.pop()
    # A merged cell that reaches into the table is part of it.
    for area in sorted(sheet.merged, reverse=True):
        if titles and area.top <= titles[-1] and area.bottom >= (ruled or table.id):
            titles = [number for number in titles if number < area.top]
    return titles


def split_off(sheet: Sheet, titles: list[int]) -> tuple[Sheet, Sheet]:
    """The title block, and the rest."""
    last = titles[-1]
    block = {number: row for number, row in sheet.rows.items() if number <= last}
    rest = {number: row for number, row in sheet.rows.items() if number > last}
    return (
        replace(sheet, rows=block, merged=[a for a in sheet.merged if a.top <= last], asides=[]),
        replace(sheet, rows=rest, merged=[a for a in sheet.merged if a.top > last]),
    )


def _has_quantity(sheet: Sheet, number: int, is_heading: Callable[[str], bool]) -> bool:
    return any(is_heading(cell.text.rstrip(" =:")) for cell in sheet.rows[number].values())


def _heads_values(text: str, is_heading: Callable[[str], bool]) -> bool:
    is_label = key_of(text) in (*ID_WORDS, *TRADE.places) and not text.endswith(":")
    return is_label or names_a_part(text) or is_heading(text.rstrip(" =:"))


def _is_title(row: Row, table: Table, is_apart: bool) -> bool:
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
