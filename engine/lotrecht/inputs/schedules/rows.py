"""Reads the lines of a table into a draft."""

import re

from lotrecht.documents import limits
from lotrecht.documents.sheets.cells import BLANKS, SheetCell
from lotrecht.documents.sheets.sheet import SheetRow
from lotrecht.inputs.draft import DraftValue
from lotrecht.inputs.names import is_reserved
from lotrecht.inputs.numbers import split_number
from lotrecht.inputs.schedules import other_lines
from lotrecht.inputs.schedules.cell_values import flawless_text, value_of
from lotrecht.inputs.schedules.columns import HeadingLookup, QuantityColumn, is_load
from lotrecht.inputs.schedules.free_text import holds_a_load_or_an_equation, holds_a_measure
from lotrecht.inputs.schedules.gaps import account_for_gaps, refuse_too_many_cells
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.header import REMARK, Header
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.titles import Titles
from lotrecht.inputs.schedules.typed_numbers import ThousandsMarks
from lotrecht.inputs.schedules.words import looks_like_wall_id
from lotrecht.inputs.trade_words import TRADE, VERTICAL_LOADS, follows_from
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Text, Unreadable, tr

_LETTERED = re.compile(r"^[^\s=,]*\d[mM]\b")  # `W1m` follows `W1l`, and has no metres


class TableReader:
    def __init__(
        self, headings: HeadingLookup, ledger: Ledger, header: Header, typed: ValueReader
    ) -> None:
        self.headings = headings
        self.draft = ledger.draft
        self.ledger = ledger
        self.grid = ledger.grid
        self.header = header
        self.table = header.table
        self.typed = typed
        self.titles = Titles(ledger, header, headings)
        self.thousands = ThousandsMarks(ledger, header, typed.marks)
        self.known: dict[tuple[int, bool, SheetCell], str] = {}
        self.ids: dict[str, Spot] = {}

    def read(self, totals: other_lines.WallTotals) -> None:
        self.titles.read_above(self.fits)
        totals.start_table()
        for line in self.table.body:
            is_open = self.ledger.still_open(self.grid.spots(line))
            if is_open and not self._has_remarks_only(self.grid.lines[line]):
                self._line(line, totals)
        self._name_odd_ids()
        self.header.account_for_unread_columns(self.ledger)

    def _line(self, line: int, totals: other_lines.WallTotals) -> None:
        ledger, row, spots = self.ledger, self.grid.lines[line], self.grid.spots(line)
        label = row.get(self.table.id) or row[min(row)]
        if other_lines.is_remark(label):
            ledger.quote(spots, REMARK)
        elif self.titles.read_among_walls(line):
            pass
        elif line == self.table.body[0] and other_lines.numbers_the_columns(row):
            self._pass_over_unless(self._next_id_follows(), spots, _COLUMN_NUMBERS)
        elif other_lines.is_statistic(label.text):
            self._pass_over_unless(not totals.spans(row, self.header), spots, _STATISTIC)
        elif totals.is_sum(label.text, row, self.header):
            ledger.pass_over(spots, _SUM)
            totals.start_group()
        else:
            self._wall(line)
            totals.add_wall(row, self.header)

    def _pass_over_unless(self, may_be_a_wall: bool, spots: list[Spot], what: Text) -> None:
        if may_be_a_wall:
            self.ledger.refuse(spots, _WALL_OR_NOT)
        else:
            self.ledger.pass_over(spots, what)

    def fits(self, index: int, cell: SheetCell) -> bool:
        column = self.header.columns.get(index)
        try:
            return bool(column and self._value(index, cell, column))
        except Unreadable:
            return False

    def _has_remarks_only(self, row: SheetRow) -> bool:
        is_aside = row.keys() <= self.header.passed_over.keys()
        return is_aside and not any(looks_like_wall_id(cell.text) for cell in row.values())

    def _next_id_follows(self) -> bool:
        """Before a wall 2, the line `1 | 2 | 3` may be wall 1."""
        ids = [self.grid.at(n, self.table.id).text for n in self.table.body[:2]]
        return all(map(str.isdecimal, ids)) and int(ids[-1]) == int(ids[0]) + 1

    def _name_odd_ids(self) -> None:
        """An id without a digit among ids with digits may not be a wall, so it gets a note."""
        plain = {wall for wall in self.ids if not any(map(str.isdigit, wall))}
        for wall, spot in self.ids.items():
            is_odd = wall in plain and len(plain) < len(self.ids)
            if is_odd or other_lines.starts_like_a_sum(wall):
                self.ledger.name_with_others(spot, _READ_AS_WALL)
            if holds_a_measure(wall):
                continue
            if self._hides_a_thickness(wall, spot[0]):
                self.ledger.name_with_others(spot, _THICKNESS_IN_ID)
            elif not (re.fullmatch(TRADE.plain_id, wall) or re.search(TRADE.thickness_in_id, wall)):
                self.ledger.name_with_others(spot, _NUMBER_IN_ID)

    def _hides_a_thickness(self, wall: str, line: int) -> bool:
        """`IW 11,5` does, unless its row says the same. `IW115` after `IW114` only counts on."""
        own = (i for i, column in self.header.columns.items() if column.name == TRADE.thickness)
        stated = {_digits(self.grid.at(line, index).text) for index in own}
        for found in re.finditer(TRADE.thickness_in_id, wall):
            before = re.sub(r"\d+$", lambda last: str(int(last[0]) - 1), wall[: found.end()])
            if before + wall[found.end() :] not in self.ids and _digits(found[0]) not in stated:
                return True
        return False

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
        self.ids[wall] = own
        self._account_for_values_in_id(wall, own)
        ledger.read(own, *((line, i) for of, i in header.units.items() if of in header.columns))
        for index in sorted(row):
            if index == header.type:
                self._entry(wall, (line, index), None)
            elif index in header.columns:
                self._entry(wall, (line, index), self._column_in(line, index))
        account_for_gaps(ledger, header, line)

    def _account_for_values_in_id(self, wall: str, spot: Spot) -> None:
        """Name or refuse a measure in an id such as `AW 24 cm`. The wall is drafted anyway."""
        text = _LETTERED.sub("", wall)
        loses_thickness = self.header.would_lose_a_measure(text, self.grid.lines[spot[0]])
        if loses_thickness or (holds_a_measure(text) and holds_a_load_or_an_equation(text)):
            self.ledger.refuse([spot], Unreadable(_VALUE_IN_ID.fill(wall=wall), _INTO_ITS_COLUMN))
        elif holds_a_measure(text):
            self.ledger.name_with_others(spot, _MEASURE_IN_ID)

    def _column_in(self, line: int, index: int) -> QuantityColumn:
        """A design force counts as a result only if the row states the loads behind it."""
        columns = self.header.columns
        if index not in self.header.results_of_loads or self.grid.at(line, index).text in BLANKS:
            return columns[index]
        texts = {c.quantity.name: self.grid.at(line, i).text for i, c in columns.items()}
        name = columns[index].quantity.name
        zeros = {each for each, text in texts.items() if _is_zero(text)}
        if not follows_from(name, {each for each, text in texts.items() if text not in BLANKS}):
            self.ledger.name_each((line, index), _GIVEN)
        elif follows_from(name, zeros) and not _is_zero(self.grid.at(line, index).text):
            self.ledger.name_each((line, index), _GIVEN_BESIDE_ZEROS)
        else:
            return columns[index]
        return columns[index]._replace(submitted=False)

    def _entry(self, wall: str, spot: Spot, column: QuantityColumn | None) -> None:
        """Draft the value of a cell. Without a column, the cell holds the wall's type."""
        cell, ledger = self.header.cell(self.grid, *spot), self.ledger
        ledger.read(spot)
        if cell.text in BLANKS and column and not cell.flaw:
            return
        entry = DraftValue(wall, "type", "", ledger.origin([spot]))
        if column:
            name, submitted = column.quantity.name, column.submitted
            entry = entry._replace(name=name, submitted=submitted, within=column.within)
        try:
            self._refuse_merging_across(spot)
            self._refuse_a_unit_for_several(*spot)
            text = self._value(spot[1], cell, column) if column else flawless_text(cell)
            if column:
                self.thousands.account_for(spot, cell, column, text)
        except Unreadable as fault:
            has_entry = column is not None and not column.submitted
            ledger.refuse([spot], fault, has_entry)
            self.draft.unsettled += [entry] if has_entry else []
            return
        self.draft.entries.append(entry._replace(text=text))
        if cell.divisor > 1:
            ledger.name_with_others(spot, _SCALED.fill(divisor=cell.divisor))
        if cell.is_concealed:
            ledger.name_with_others(spot, _CONCEALED)
        elif cell.is_computed and not entry.submitted and _is_zero(text):
            ledger.name_with_others(spot, _COMPUTED_ZERO)

    def _value(self, index: int, cell: SheetCell, column: QuantityColumn) -> str:
        key = index, column.submitted, cell
        if key not in self.known:
            self.known[key] = value_of(self.headings.rulebook, self.typed, cell, column)
        return self.known[key]

    def _refuse_merging_across(self, spot: Spot) -> None:
        last = self.grid.reach.get(spot)
        if last and any(spot[1] < index <= last for index in self.header.columns):
            raise Unreadable(*_MERGED_ACROSS)

    def _refuse_a_unit_for_several(self, line: int, index: int) -> None:
        """In `Gk [kN/m] | Qk | Einheit`, the unit `MN/m` may be meant for both loads."""
        columns, last = self.header.columns, index
        while last + 1 in columns and columns[last + 1].quantity.name in VERTICAL_LOADS:
            last += 1
        if last > index and last in self.header.units and index in columns:
            unit = self.grid.at(line, last + 1).text
            if is_load(columns[index].unit) and self.header.contradicts(index, unit):
                raise Unreadable(_UNIT_FOR_SEVERAL.fill(unit=unit), _UNIT_FOR_EACH)

    def _id(self, line: int) -> str:
        wall = flawless_text(self.grid.at(line, self.table.id))
        refuse_too_many_cells(self.grid, self.header, line)
        if not wall or self.grid.lines[line].keys() <= {self.table.id, *self.header.labels}:
            raise Unreadable(*_NO_WALL)
        if wall.endswith("]") and self.headings.is_known(wall):
            raise Unreadable(_HEADING_AS_ID.fill(wall=wall), _OWN_SHEET)
        if is_reserved(self.headings.rulebook.vocabulary, wall):
            cause = tr("The id '{wall}' is reserved.").fill(wall=wall)
            raise Unreadable(cause, tr("Choose another."))
        if wall in self.draft.walls:
            cause = tr("'{wall}' already stands in {at}.")
            raise Unreadable(cause.fill(wall=wall, at=self.draft.walls[wall].where), _OWN_ID)
        return wall


def _digits(number: str) -> str:
    return re.sub(r"\D", "", number).strip("0")  # the same in m, cm and mm


def _is_zero(text: str) -> bool:
    number = split_number(text)
    return number is not None and not number.readings[0].number


_SUM, _COLUMN_NUMBERS = tr("sum"), tr("column numbers")
_STATISTIC = tr("greatest, least or mean values")
_READ_AS_WALL = tr("read as a wall")
_GIVEN = tr("used as an input, since the row lacks one of the characteristic loads")
_GIVEN_BESIDE_ZEROS = tr("used as an input, since both characteristic loads of the row are 0")
_UNIT_FOR_SEVERAL = tr(
    "It is unclear whether the unit '{unit}' that follows holds for this load too."
)
_UNIT_FOR_EACH = tr("Give each load its own column of units, or convert the row.")
_OWN_ID = tr("Give each wall an id of its own, such as 'OG-W1', and a single row.")
_CONCEALED = tr("hidden by the number format, but counts all the same")
_SCALED = tr("the number format divides the saved value by {divisor}, and so it is read")
_COMPUTED_ZERO = tr("a formula gives 0, and so it is read")
_WALL_OR_NOT = Unreadable(
    tr("It is unclear whether this is a wall."),
    tr("Give it an id such as 'W1', or start the row with '# '."),
)
_NO_WALL = (tr("The row has no id, or no values."), tr("Complete it, or start a remark with #."))
_MEASURE_IN_ID = tr("the measure in the id is not read")
_THICKNESS_IN_ID = tr("no thickness is read from the id; t is what the row, type or case states")
_NUMBER_IN_ID = tr("no value is read from the id")
_VALUE_IN_ID = tr("The id '{wall}' holds a value that is not read.")
_INTO_ITS_COLUMN = tr("Put it into its column, such as 't [cm]', and take it out of the id.")
_HEADING_AS_ID = tr("'{wall}' is a heading, not a wall.")
_OWN_SHEET = tr("Give a table that runs the other way a sheet of its own.")
_MERGED_ACROSS = (tr("The cell is merged across quantities."), tr("Give each its own value."))
