"""Reads CSV with semicolons, tabs, commas or bars between the cells."""

import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from itertools import islice

from lotrecht.documents.sheets.cells import text_cell
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.messages import InputError, Place, Problem, tr

_DELIMITERS = ";\t,|"
_DIRECTIVE = re.compile(r'"?sep=[;\t,|]"?[;\t,| ]*(?=\n)')  # Excel does not show this line
_LINES_TRIED, _CHARACTERS_TRIED = 110, 100_000
_END = "\uffff"  # comes out as a row of its own unless a quote is left open


def read_delimited(name: str, text: str, delimiter: str | None) -> Sheet:
    if directive := _DIRECTIVE.match(text):
        text = text[directive.end() :]
    delimiter = delimiter or max(_DELIMITERS, key=text[:1000].count)
    sheet, cell_of = Sheet(name, delimiter=delimiter), lru_cache(maxsize=4096)(text_cell)
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    line = 1
    with suppress(csv.Error):
        for cells in reader:
            if cells == [_END] and line > text.count("\n") + 1:
                return sheet
            # An open quote would swallow the rows after it.
            if any("\n" in c and (c.count(delimiter) > 1 or c.endswith(_END)) for c in cells):
                break
            for column, cell in enumerate(cells, 1):
                sheet.put(line, column, cell_of(cell))
            if line in sheet.rows:
                sheet.widths[line] = len(cells)
            line = reader.line_num + 1
    cause = tr("A cell does not end.")
    raise InputError(Problem(Place(name, line), cause, tr("Check the quotation marks.")))


def delimiter_of(text: str, has_header: Callable[[Sheet], bool]) -> str | None:
    """Return the delimiter that reveals a header. Counting would be misled by decimal commas."""
    for delimiter in _DELIMITERS:
        start, lines = Sheet(""), io.StringIO(text[:_CHARACTERS_TRIED])
        rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error, InputError):
            for line, cells in enumerate(islice(filter(any, rows), _LINES_TRIED), 1):
                for column, cell in enumerate(cells[:_LINES_TRIED], 1):
                    start.put(line, column, text_cell(cell))
        if has_header(start):
            return delimiter
    return None
