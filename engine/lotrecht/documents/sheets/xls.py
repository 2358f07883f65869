"""Reads Excel workbooks in the format before 2007."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from lotrecht.documents.sheets import cells
from lotrecht.documents.sheets.asides import COMMENT, CONDITIONAL, Aside
from lotrecht.documents.sheets.cells import Flaw, Font, SheetCell
from lotrecht.documents.sheets.number_format import formatted_text, number_cell
from lotrecht.documents.sheets.sheet import Area, Sheet

# Records that xlrd passes over, or does not tell from a plain value.
_FORMULA, _UNCALCULATED, _CALCULATED_BY, _BEGIN, _END = 0x0006, 0x005E, 0x01C1, 0x0809, 0x000A
_CONDITIONS = (0x01B0, 0x0879)  # as of Excel 97, and of 2007
_RAISED, _LOWERED = 1, 2


def read_xls(name: str, content: bytes) -> Iterator[Sheet]:
    with xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,  # keeps the records
        logfile=io.StringIO(),
    ) as book:
        records = _records(book.mem, book.base)
        by_excel = any(kind == _CALCULATED_BY and any(data[4:8]) for kind, data in records)
        for index, start in enumerate(book._sh_abs_posn):  # noqa: SLF001
            page = book.sheet_by_index(index)
            sheet = Sheet(name, page.name, bool(page.visibility))
            _fill(sheet, page, list(_records(book.mem, start)), by_excel)
            yield sheet


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and first bytes of the records that matter, up to the end of the sheet."""
    depth = 0
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind in (_FORMULA, _UNCALCULATED, _CALCULATED_BY, *_CONDITIONS):
            yield kind, stream[position + 4 : position + 16]
        position += 4 + length
        depth += (kind == _BEGIN) - (kind == _END)
        if kind == _END and depth <= 0:
            return


def _fill(sheet: Sheet, page: Any, records: list[tuple[int, bytes]], by_excel: bool) -> None:
    formulas = {struct.unpack_from("<HH", data) for kind, data in records if kind == _FORMULA}
    is_stale = any(kind == _UNCALCULATED for kind, _ in records)
    for row in range(page.nrows):
        for column in range(page.row_len(row)):
            cell = _cell(page, row, column)
            if (row, column) in formulas:
                # A program that cannot calculate saves nothing or 0.
                is_dummy = is_stale or not (by_excel or page.cell_value(row, column))
                cell = cells.unsaved("") if is_dummy else cell._replace(is_computed=True)
            sheet.put(row + 1, column + 1, cell)
    sheet.hidden_rows = {n + 1 for n, i in page.rowinfo_map.items() if i.hidden or not i.height}
    sheet.hidden_columns = {n + 1 for n, i in page.colinfo_map.items() if i.hidden or not i.width}
    sheet.merged = [Area(r + 1, c + 1, bottom, right) for r, bottom, c, right in page.merged_cells]
    # The number format of a condition stands elsewhere or is dropped, so none is surely harmless.
    for data in (data for kind, data in records if kind in _CONDITIONS):
        top, bottom, left, right = (n + 1 for n in struct.unpack_from("<4H", data, 4))
        sheet.asides.append(Aside(CONDITIONAL, str(Area(top, left, bottom, right))))
    for (row, column), note in page.cell_note_map.items():
        sheet.asides.append(Aside(COMMENT, xlrd.cellname(row, column), note.text))


def _cell(page: Any, row: int, column: int) -> SheetCell:
    book, kind, value = page.book, page.cell_type(row, column), page.cell_value(row, column)
    if kind == xlrd.XL_CELL_ERROR:
        return SheetCell(xlrd.error_text_from_code.get(value, "#N/A"), flaw=Flaw.ERROR)
    style = book.xf_list[page.cell_xf_index(row, column)]
    known = book.format_map.get(style.format_key)
    code = (known and known.format_str) or ("dd.mm.yyyy" if kind == xlrd.XL_CELL_DATE else "")
    if isinstance(value, str):
        changes = page.rich_text_runlist_map.get((row, column), ())
        starts = [(0, style.font_index), *changes, (len(value), 0)]
        runs = ((value[at:end], _font(book, font)) for (at, font), (end, _) in pairwise(starts))
        cell = formatted_text(cells.rich_cell(runs), code)
    else:
        is_truth = kind == xlrd.XL_CELL_BOOLEAN
        cell = SheetCell(str(bool(value))) if is_truth else number_cell(value, code)
        cell = cells.struck(cell) if _font(book, style.font_index).is_struck else cell
    is_crossed = style.border.diag_line_style and (style.border.diag_up or style.border.diag_down)
    return cells.crossed(cell) if is_crossed else cell


def _font(book: Any, index: int) -> Font:
    if index >= len(book.font_list):
        return Font()
    font = book.font_list[index]
    return Font(bool(font.struck_out), font.escapement == _RAISED, font.escapement == _LOWERED)
