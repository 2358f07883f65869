"""Recognises pages, dates, revisions and amounts of money by their captions."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from lotrecht.documents.sheets.cells import EMPTY, Flaw
from lotrecht.documents.sheets.sheet import SheetRow
from lotrecht.inputs.schedules.free_text import is_known_caption, without_harmless_phrases
from lotrecht.inputs.schedules.grid import SheetGrid, Spot
from lotrecht.inputs.schedules.words import is_number, spelled_out
from lotrecht.inputs.trade_words import TRADE

_PAPERWORK = f"(?:{'|'.join(TRADE.paperwork)})"
# `Seite`, `Projekt-Nr.:`, `Anzahl der Seiten`, `Kosten [€]`; not `Last auf Seite`.
_CAPTION = re.compile(
    rf"(?:(?:anzahl|zahl)(?: der)? |number of |lfd\.? ?|\w+\.?-)?{_PAPERWORK}\.?"
    rf"(?:[ /,]+{_PAPERWORK}\.?)?(?: gesamt| count| von| bis)?"
    r"(?: (?:in )?[\[(]?(?:€|eur)[\])]?)? ?:?"
)
_CAPTIONED_NUMBER = re.compile(rf"\b{_PAPERWORK}\.?:? ?\d[\d./-]*")
_END_OF_A_RANGE = re.compile(r"(?<=\d) (?:bis|to) \d+")
_LOOSE_NUMBER = re.compile(r"(?<![\w.,])(?<![^\W\d]-)\d")  # not that of `D1` or `D-1`
_OF_A_FORM = re.compile(r"proje[ck]t|auftrag|stand|.*:")
_DAY = re.compile(r"[0-9]{1,2}")
_DIGIT = re.compile(r"\d")
_LONGEST_CAPTION, _FEWEST_COUNTED = 60, 3


def captioned_numbers(grid: SheetGrid) -> Iterator[Spot]:
    """Yield the cells that follow a caption, in its row or down its column up to other words."""
    headed: set[int] = set()
    for line, row in grid.lines.items():
        is_counting, before = counts_up(row), EMPTY
        may_be_headings = not any(_DIGIT.search(cell.text) for cell in row.values())
        for index, cell in sorted(row.items()):
            if cell.flaw != Flaw.DATE and not is_number(cell) and any(map(str.isalpha, cell.text)):
                headed.discard(index)
                if may_be_headings and _heads_a_column(cell.text):
                    headed.add(index)
            is_day = cell.flaw == Flaw.DATE or (is_counting and _DAY.fullmatch(cell.text))
            if is_day or index in headed or _is_caption(before.text):
                yield line, index
            before = cell


def counts_up(row: SheetRow) -> bool:
    """Whether the numbers of the row count up by one, as the days of a calendar do."""
    days = [int(c.text) for _, c in sorted(row.items()) if _DAY.fullmatch(c.text)]
    if len(days) < _FEWEST_COUNTED or any(b != a + 1 for a, b in pairwise(days)):
        return False
    return len(days) == sum(map(is_number, row.values()))


def _heads_a_column(text: str) -> bool:
    """A caption such as `Projekt` or `Stand:` heads no column: its value stands beside it."""
    words = spelled_out(text)
    return _is_caption(text) and bool(_CAPTION.fullmatch(words)) and not _OF_A_FORM.fullmatch(words)


@lru_cache(maxsize=1024)
def _is_caption(text: str) -> bool:
    if len(text) > _LONGEST_CAPTION:
        return False
    return is_known_caption(text) or bool(_CAPTION.fullmatch(spelled_out(text)))


@lru_cache(maxsize=1024)
def holds_a_loose_number(text: str) -> bool:
    """Whether the text has a number that it does not mark as a page, a date or a storey."""
    rest = _CAPTIONED_NUMBER.sub("", without_harmless_phrases(_END_OF_A_RANGE.sub("", text)))
    return bool(_LOOSE_NUMBER.search(rest))
