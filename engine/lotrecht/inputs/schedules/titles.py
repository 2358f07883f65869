"""Accounts for the lines of text above, among and below the walls."""

import re
from itertools import pairwise

from lotrecht.documents.sheets.cells import Flaw, SheetCell
from lotrecht.inputs.schedules import free_text, other_lines
from lotrecht.inputs.schedules.columns import HeadingLookup
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.header import REMARK, Header
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import is_number, looks_like_wall_id
from lotrecht.inputs.trade_words import TRADE
from lotrecht.messages import Unreadable, tr

_TITLE, _FOOTNOTE = tr("title"), tr("footnote")
_ABOVE_THE_HEADER = Unreadable(
    tr("This stands before the header, and looks like a wall."),
    tr("Move it behind the header, or start a remark with #."),
)


class Titles:
    def __init__(self, ledger: Ledger, header: Header, headings: HeadingLookup) -> None:
        self.ledger = ledger
        self.grid = grid = ledger.grid
        self.header = header
        self.headings = headings
        self.units = header.repeatable_units()
        table = header.table
        valued = [n for n in table.body if any(map(is_number, grid.lines[n].values()))]
        self.last_wall = max(valued, default=0)
        self.id_shapes = {_shape(grid.at(line, table.id).text) for line in valued}

    def read_above(self, fits: other_lines.Fits) -> None:
        for line in self.header.table.titles:
            spots = self.ledger.still_open(self.grid.spots(line))
            spots = [spot for spot in spots if spot not in self.header.groups]
            row = {index: self.grid.at(line, index) for _, index in spots}
            if row and other_lines.is_remark(row.get(self.header.table.id) or row[min(row)]):
                self.ledger.quote(spots, REMARK)
            elif other_lines.may_be_wall(row, self.header, fits, self.headings.is_known):
                self.ledger.refuse(spots, _ABOVE_THE_HEADER)
            else:
                self._read_title(self.ledger, spots)

    def read_block(self, ledger: Ledger) -> None:
        """Account for the title block above walls in columns, which has a ledger of its own."""
        for line in ledger.grid.numbers:
            spots = ledger.still_open(ledger.grid.spots(line))
            if spots and other_lines.is_remark(ledger.grid.at(*spots[0])):
                ledger.quote(spots, REMARK)
            else:
                self._read_title(ledger, spots)

    def _read_title(self, ledger: Ledger, spots: list[Spot]) -> None:
        if text := self._text_with_a_value([ledger.grid.at(*spot) for spot in spots]):
            ledger.refuse(spots, free_text.not_understood(text))
        else:
            ledger.pass_over(spots, _TITLE)

    def read_among_walls(self, line: int) -> bool:
        """Account for a line of text. Return False if it may be a wall, even one without values."""
        return self._read_label(line) or self._refuse_prose(line)

    def _refuse_prose(self, line: int) -> bool:
        spots = self.grid.spots(line)
        cells = [self.grid.at(*spot) for spot in spots]
        label = self.grid.at(line, self.header.table.id).text
        may_have_values = len(cells) > 1 and label and not label.endswith(":")
        if may_have_values or any(is_number(cell) or cell.flaw for cell in cells):
            return False
        text = next((cell.text for cell in cells if free_text.is_prose(cell.text)), None)
        first = cells[0].text
        if text is None or other_lines.starts_like_a_sum(first) or other_lines.is_statistic(first):
            return False
        self.ledger.refuse(spots, free_text.not_understood(text))
        return True

    def _read_label(self, line: int) -> bool:
        spots = self.grid.spots(line)
        first, *others = cells = [self.grid.at(*spot) for spot in spots]
        if is_number(first) or looks_like_wall_id(first.text):
            return False
        if any(self.header.contradicts(spot[1], self.grid.at(*spot).text) for spot in spots):
            return False
        if others:
            is_harmless = all(self._is_harmless(cell.text) for cell in cells)
            is_title = is_harmless or free_text.is_captioned(cells)
            self.ledger.pass_over(spots if is_title else [], _TITLE)
            return is_title
        if first.flaw not in (None, Flaw.DATE) or _shape(first.text) in self.id_shapes:
            return False
        is_footnote = free_text.has_footnote_mark(first.text)
        is_across = spots[0] in self.grid.reach
        is_of_the_trade = free_text.speaks_of_the_trade(first.text)
        is_footer = is_across and line > self.last_wall and not is_footnote
        if self._is_harmless(first.text) or (is_footer and not is_of_the_trade):
            self.ledger.pass_over(spots, _FOOTNOTE if is_footnote else _TITLE)
        elif is_footnote or is_across or is_of_the_trade:
            self.ledger.refuse(spots, free_text.not_understood(first.text))
        else:
            return False
        return True

    def _is_harmless(self, text: str) -> bool:
        return free_text.is_harmless(text, self.units, self.header.states(TRADE.wall_position))

    def _text_with_a_value(self, cells: list[SheetCell]) -> str | None:
        for label, value in pairwise(cells):
            if is_number(value) and self.headings.is_known_label(label.text):
                return f"{label.text} {value.text}"
        texts = (cell.text for cell in cells if not other_lines.is_remark(cell))
        doubtful = filter(free_text.speaks_of_the_trade, texts)
        return next((text for text in doubtful if not self._is_harmless(text)), None)


def _shape(label: str) -> str:
    """Return the pattern of an id: among `Achse A` and `Achse B`, a lone `Achse C` is a wall."""
    return re.sub(r"\d+|\b[A-Z]\b", "0", label)
