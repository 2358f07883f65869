"""Reads the lines of a table into a draft."""

from lotrecht.documents import limits
from lotrecht.documents.nodes import KEEP_ONE
from lotrecht.documents.sheets.cells import Cell
from lotrecht.documents.sheets.sheet import Row
from lotrecht.intake.draft import Draft, Entry
from lotrecht.intake.names import is_reserved
from lotrecht.intake.numbers import split_number
from lotrecht.intake.schedule.cell_values import sound_text, value_of
from lotrecht.intake.schedule.columns import Column, Headings
from lotrecht.intake.schedule.grid import Spot
from lotrecht.intake.schedule.header import Header
from lotrecht.intake.schedule.ledger import Ledger
from lotrecht.intake.schedule.other_lines import Sums, is_footnote, is_remark, may_be_wall
from lotrecht.intake.schedule.words import BLANKS, is_number, looks_like_wall_id
from lotrecht.intake.values import ValueReader
from lotrecht.messages import Text, Unreadable
from lotrecht.rulebook.book import Rulebook


class TableReader:
    def __init__(
        self, rulebook: Rulebook, draft: Draft, ledger: Ledger, header: Header, typed: ValueReader
    ) -> None:
        self.rulebook = rulebook
        self.draft = draft
        self.ledger = ledger
        self.grid = ledger.grid
        self.header = header
        self.table = header.table
        self.typed = typed
        self.is_heading = Headings(rulebook, suggests=False).is_known
        self.known: dict[tuple[int, Cell], str] = {}

    def read_titles(self, lines: list[int]) -> None:
        for line in lines:
            spots = self.ledger.still_open(self.grid.spots(line))
            row = {index: self.grid.at(line, index) for _, index in spots}
            if row and is_remark(self._label(row)):
                self.ledger.pass_over(spots, _REMARK)
            elif may_be_wall(row, self.header, self.fits, self.is_heading):
                self.ledger.refuse(spots, _ABOVE_THE_HEADER)
            else:
                self.ledger.pass_over(spots, _TITLE)

    def read_body(self, sums: Sums) -> None:
        sums.start_table()
        for line in self.table.body:
            row, spots = self.grid.lines[line], self.grid.spots(line)
            label = self._label(row)
            if self._has_remarks_only(row) or not self.ledger.still_open(spots):
                continue
            if what := self._other_than_a_wall(line, label):
                self.ledger.pass_over(spots, what)
            elif sums.is_sum(label.text, row, self.header):
                self.ledger.pass_over(spots, _SUM)
                sums.start_group()
            else:
                self._wall(line)
                sums.add_wall(row, self.header)
        self.header.account_for_unread_columns(self.ledger)

    def fits(self, index: int, cell: Cell) -> bool:
        try:
            return index in self.header.columns and bool(self._value(index, cell))
        except Unreadable:
            return False

    def _has_remarks_only(self, row: Row) -> bool:
        is_aside = row.keys() <= self.header.passed_over.keys()
        return is_aside and not any(looks_like_wall_id(cell.text) for cell in row.values())

    def _label(self, row: Row) -> Cell:
        return row.get(self.table.id) or row[min(row)]

    def _other_than_a_wall(self, line: int, label: Cell) -> Text | None:
        row = self.grid.lines[line]
        if is_remark(label):
            return _REMARK
        if is_footnote(row):
            return _FOOTNOTE
        is_across = len(row) == 1 and (line, min(row)) in self.grid.reach
        is_plain = not (label.flaw or is_number(label) or looks_like_wall_id(label.text))
        return _TITLE if is_across and is_plain else None

    def _wall(self, line: int) -> None:
        header, draft, ledger, row = self.header, self.draft, self.ledger, self.grid.lines[line]
        own = (line, self.table.id)
        try:
            wall = self._id(line)
        except Unreadable as fault:
            ledger.refuse(self.grid.spots(line), fault)
            return
        draft.walls[wall] = ledger.origin([own])
        limits.hold_members(len(draft.walls), draft.walls[wall].place)
        ledger.read(own)
        for index in sorted(row):
            if index == header.type:
                self._entry(wall, (line, index), None)
            elif index in header.columns:
                self._entry(wall, (line, index), header.columns[index])

    def _entry(self, wall: str, spot: Spot, column: Column | None) -> None:
        """Without a column, of the type."""
        cell, ledger = self.grid.at(*spot), self.ledger
        ledger.read(spot)
        if cell.text in BLANKS and column and not cell.flaw:
            return
        entry = Entry(wall, "type", "", ledger.origin([spot]))
        if column:
            name, submitted = column.quantity.name, column.submitted
            entry = entry._replace(name=name, submitted=submitted, within=column.within)
        try:
            self._refuse_merging_across(spot)
            text = self._value(spot[1], cell) if column else sound_text(cell)
        except Unreadable as fault:
            has_entry = column is not None and not column.submitted
            ledger.refuse([spot], fault, has_entry)
            self.draft.unsettled += [entry] if has_entry else []
            return
        self.draft.entries.append(entry._replace(text=text))
        if cell.is_concealed:
            ledger.name_with_others(spot, _CONCEALED)
        elif cell.is_computed and not entry.submitted and _is_zero(text):
            ledger.name_with_others(spot, _COMPUTED_ZERO)

    def _value(self, index: int, cell: Cell) -> str:
        if (index, cell) not in self.known:
            column = self.header.columns[index]
            self.known[index, cell] = value_of(self.rulebook, self.typed, cell, column)
        return self.known[index, cell]

    def _refuse_merging_across(self, spot: Spot) -> None:
        last = self.grid.reach.get(spot)
        if last and any(spot[1] < index <= last for index in self.header.columns):
            raise Unreadable(*_MERGED_ACROSS)

    def _id(self, line: int) -> str:
        wall, widths = sound_text(self.grid.at(line, self.table.id)), self.grid.sheet.widths
        if not self.grid.is_turned and widths.get(line, 0) > widths.get(self.table.head[0], 0):
            raise Unreadable(*_TOO_MANY_CELLS)
        if not wall or len(self.grid.lines[line]) == 1:
            raise Unreadable(*_NO_WALL)
        if wall.endswith("]") and self.is_heading(wall):
            raise Unreadable(_HEADING_AS_ID[0].fill(wall=wall), _HEADING_AS_ID[1])
        if is_reserved(self.rulebook.vocabulary, wall):
            cause = Text(f"Die id '{wall}' ist reserviert.", f"The id '{wall}' is reserved.")
            raise Unreadable(cause, Text("Wählen Sie eine andere.", "Choose another."))
        if wall in self.draft.walls:
            cause = Text("'{wall}' steht schon in {at}.", "'{wall}' already stands in {at}.")
            raise Unreadable(cause.fill(wall=wall, at=self.draft.walls[wall].where), KEEP_ONE)
        return wall


def _is_zero(text: str) -> bool:
    number = split_number(text)
    return number is not None and not number.readings[0].number


_TITLE, _SUM = Text("Titel", "title"), Text("Summe", "sum")
_REMARK, _FOOTNOTE = Text("Anmerkung", "remark"), Text("Fußnote", "footnote")
_CONCEALED = Text(
    "vom Zahlenformat ausgeblendet, zählt aber mit",
    "hidden by the number format, but counts all the same",
)
_COMPUTED_ZERO = Text(
    "eine Formel ergibt 0, und so ist es gelesen", "a formula gives 0, and so it is read"
)
_ABOVE_THE_HEADER = Unreadable(
    Text(
        "Das steht vor der Kopfzeile und sieht aus wie eine Wand.",
        "This stands before the header, and looks like a wall.",
    ),
    Text(
        "Stellen Sie es dahinter, oder beginnen Sie eine Anmerkung mit #.",
        "Move it behind the header, or start a remark with #.",
    ),
)
_NO_WALL = (
    Text("Die Zeile hat keine id oder keine Werte.", "The row has no id, or no values."),
    Text(
        "Ergänzen Sie sie, oder beginnen Sie eine Anmerkung mit #.",
        "Complete it, or start a remark with #.",
    ),
)
_HEADING_AS_ID = (
    Text("'{wall}' ist eine Überschrift, keine Wand.", "'{wall}' is a heading, not a wall."),
    Text(
        "Geben Sie einer Tabelle, die anders herum läuft, ein eigenes Blatt.",
        "Give a table that runs the other way a sheet of its own.",
    ),
)
_MERGED_ACROSS = (
    Text("Die Zelle ist über mehrere Größen verbunden.", "The cell is merged across quantities."),
    Text("Geben Sie jeder ihren Wert.", "Give each its own value."),
)
_TOO_MANY_CELLS = (
    Text("Die Zeile hat mehr Zellen als die Kopfzeile.", "The row has more cells than the header."),
    Text(
        "Trennen Sie mit Semikolon, wenn die Zahlen ein Komma haben.",
        "Separate by semicolons if the numbers have a decimal comma.",
    ),
)
