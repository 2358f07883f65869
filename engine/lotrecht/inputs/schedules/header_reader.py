"""Reads the header of a table, column by column."""

from collections.abc import Sequence

from lotrecht.documents.sheets.cells import BLANKS
from lotrecht.inputs.numbers import is_unit, split_number
from lotrecht.inputs.schedules import columns, free_text
from lotrecht.inputs.schedules.cell_values import flawless_text
from lotrecht.inputs.schedules.columns import HeadingLookup, QuantityColumn
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.groups import changes_nothing, names_a_part
from lotrecht.inputs.schedules.header import (
    NO_VALUES,
    OUTCOMES,
    REMARKS,
    SECOND_LABEL,
    Header,
    UnskippableColumn,
)
from lotrecht.inputs.schedules.layout import WallTable
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.letters import letter_of
from lotrecht.inputs.schedules.stacked import HeaderText, read_stacked
from lotrecht.inputs.schedules.words import heads_outcomes, heads_remarks, key_of, plain_units
from lotrecht.inputs.trade_words import ID_WORDS, TRADE, follows_from
from lotrecht.messages import Unreadable, tr

_READ_AS = tr("read as {name} ({title})")
_RESULTS = tr("submitted results: 'audit' compares them, and the check does not use them")
_TWICE = tr("'{name}' stands twice.")
_ONE_COLUMN = tr(
    "Add parts up in one column; a second table needs the same headings as the first, or "
    "a sheet of its own."
)
_OWN_SHEET = tr(
    "Give a second table a sheet of its own, and hide it if its walls are not to count. "
    "Head any other label 'remark'."
)
_SECOND_TABLE = tr("A second table starts here, whose walls would go unchecked.")
_LOST_GROUP = tr("In an earlier table, a heading over '{heading}' gives it another meaning.")
_REPEAT_GROUP = tr("Repeat that heading here, or write 'Wand' over a value of the wall.")
_NO_HEADING = Unreadable(tr("The heading is missing."), tr("Add it."))


class HeaderReader:
    def __init__(
        self, headings: HeadingLookup, ledger: Ledger, table: WallTable, earlier: Sequence[Header]
    ) -> None:
        self.headings = headings
        self.ledger = ledger
        self.grid = ledger.grid
        self.table = table
        self.earlier = earlier  # the headers before it on the sheet
        self.header = Header(table, self.grid.in_sheet((table.head[0], table.id))[0])
        self.spots: dict[int, Spot] = {}  # of the lowest heading

    def read(self) -> Header:
        table, grid, header = self.table, self.grid, self.header
        self.ledger.read(*((line, table.id) for line in table.head))
        headed = {index for line in table.head for index in grid.lines[line]}
        filled = {index for line in table.body for index in grid.lines[line]}
        body = set(table.body)
        for (line, first), last in grid.reach.items():
            filled |= {i for i in headed if first < i <= last} if line in body else set()
        header.units = {index - 1: index for index in filled if self._holds_units(index)}
        for index in sorted((headed | filled) - {table.id}):
            if index - 1 in header.units and index - 1 in header.columns:
                self.ledger.read(*((line, index) for line in table.head))
                continue
            try:
                self._column(index, index in filled)
            except Unreadable as fault:
                header.refused[index] = fault
                self._leave_groups_to(index)
        self._mark_results()
        return header

    def _column(self, index: int, is_filled: bool) -> None:
        header = self.header
        parts, units = self._texts_over(index)
        if not parts or parts[-1].spot[1] != index:
            raise _NO_HEADING
        word, cells = key_of(parts[-1].text), [self.grid.at(*part.spot) for part in parts]
        in_head = (
            cell
            for cell, part in zip(cells, parts, strict=True)
            if part.is_alone or part is parts[-1] or self._switches_off(part)
        )
        if remark := next(filter(heads_remarks, in_head), None):
            if is_filled and self._starts_a_table(index, parts[-1]):
                raise UnskippableColumn(_SECOND_TABLE, _OWN_SHEET)
            header.passed_over[index] = REMARKS
            header.meanings.setdefault(parts[-1].text, []).append(None)
            header.remarks |= set() if remark.text.startswith("#") else {index}
            self._leave_groups_to(index)
        elif self._holds_outcomes(parts):
            header.passed_over[index] = OUTCOMES
            header.outcomes.add(index)
            self._leave_groups_to(index)
        elif not is_filled:
            self._without_values(index, parts[-1], units)
        elif word in (*ID_WORDS, *TRADE.places) and word != TRADE.wall_position:
            if word == key_of(self.grid.at(self.table.head[0], self.table.id).text):
                raise UnskippableColumn(_TWICE.fill(name=parts[-1].text), _OWN_SHEET)
            header.passed_over[index] = SECOND_LABEL
            header.labels.add(index)
        elif word in TRADE.types and header.type is None:
            flawless_text(cells[-1])
            header.type = index
            self.ledger.read(parts[-1].spot, *(unit.spot for unit in units))
        else:
            self._quantity(index, parts, units)

    def _holds_outcomes(self, parts: list[HeaderText]) -> bool:
        """Whether the heading is one such as `Ausnutzung`, alone or over `Kopf` and `Fuß`."""
        has_section = len(parts) > 1 and self.headings.subject_called(parts[-1].text)
        return heads_outcomes(self.grid.at(*parts[-2 if has_section else -1].spot))

    def _without_values(self, index: int, own: HeaderText, units: list[HeaderText]) -> None:
        """Where walls stand in columns, an empty `Decke` may be a group for the rows below it."""
        is_known = self.headings.is_known(own.text)
        if self.grid.is_turned:
            may_change_values = names_a_part(own.text) or not is_known
        else:
            may_change_values = not is_known and free_text.speaks_of_the_trade(own.text)
        is_neutral = key_of(own.text) in (*TRADE.places, *ID_WORDS) or changes_nothing(own.text)
        is_title = free_text.is_harmless(own.text) and not free_text.speaks_of_the_trade(own.text)
        if may_change_values and not (is_neutral or is_title):
            self.ledger.refuse([own.spot], free_text.not_understood(own.text))
        elif is_known:
            self.ledger.read(own.spot, *(unit.spot for unit in units))
            column = self.headings.read_if_known(own.text)
            if not (column and column.submitted):
                self.header.empty[index] = f"'{own.text}'"
        self.header.passed_over[index] = NO_VALUES

    def _switches_off(self, group: HeaderText) -> bool:
        """Above the header, only merging tells a group `# alt` from a remark."""
        line, first = group.spot
        last = self.grid.reach.get(group.spot)
        is_group = line in self.table.head or (last and not first < self.table.id <= last)
        return bool(is_group) and not group.is_from_the_left and group.text.startswith("#")

    def _starts_a_table(self, index: int, own: HeaderText) -> bool:
        following = self.grid.at(own.spot[0], index + 1).text
        is_id = key_of(own.text).lstrip("#") in TRADE.wall_ids
        is_heading = self.headings.is_known(following.lstrip("# "))
        return is_id and following.startswith("#") and is_heading

    def _leave_groups_to(self, index: int) -> None:
        """The groups over an unread column are named with it, and are not judged as titles."""
        for part in self._texts_over(index)[0]:
            is_above = part.spot[0] in self.table.above and not part.is_from_the_left
            is_settled = index in self.header.refused or not free_text.holds_a_measure(part.text)
            if is_above and is_settled:
                self.header.groups.append(part.spot)

    def _holds_units(self, index: int) -> bool:
        """Whether this column holds the units of the one before it, as in `215 | kN/m`."""
        heads = (key_of(self.grid.at(line, index).text) for line in self.table.head)
        if not all(word in ("", *TRADE.units) for word in heads):
            return False
        texts = {self.grid.at(line, index).text for line in self.table.body} - {*BLANKS}
        return any(not text.isdigit() and columns.unit_in(text) for text in texts)

    def _quantity(self, index: int, parts: list[HeaderText], units: list[HeaderText]) -> None:
        for part in (*parts, *units):
            if not part.is_from_the_left:
                flawless_text(self.grid.at(*part.spot))
        texts = [found.text for part in units if (found := columns.unit_in(part.text))] or [""]
        columns.refuse_two_units(parts[-1].text, texts[0], texts[-1])
        unit = texts[0] or texts[-1]
        column, used = read_stacked(self.headings, parts, unit, self._unit_of_cells(index))
        others = self.header.columns.values()
        if any((c.name, c.submitted) == (column.name, column.submitted) for c in others):
            raise UnskippableColumn(_TWICE.fill(name=column.quantity.name), _ONE_COLUMN)
        if all(group.is_from_the_left for group in parts[:-1]):
            self._refuse_a_lost_group(parts[-1].text, column)
        self.header.columns[index], self.spots[index] = column, parts[-1].spot
        self.header.meanings.setdefault(parts[-1].text, []).append(column)
        if letter := letter_of(parts[-1].text):
            self.header.letters[index] = letter
        self.ledger.read(*(part.spot for part in (*used, *units)))
        self.ledger.read(*(self._same_as(parts[-1], line) for line in self.table.head))
        is_odd_result = column.submitted and len(key_of(parts[-1].text.split()[0])) == 1
        if column.is_interpreted or is_odd_result or self._follows_a_part(parts[-1]):
            note = _READ_AS.fill(name=column.name, title=column.quantity.title)
            self.ledger.name_with_others(parts[-1].spot, note)

    def _follows_a_part(self, own: HeaderText) -> bool:
        """In `Decke | Dicke | Länge`, the office may mean the measures of the slab."""
        index, name = own.spot[1], columns.name_and_unit_splits(own.text)[0][0]
        before = (self.grid.at(n, i).text for n in self.table.head for i in (index - 2, index - 1))
        return key_of(name) in TRADE.bare_measures and any(map(names_a_part, before))

    def _refuse_a_lost_group(self, heading: str, column: QuantityColumn) -> None:
        """After a page break, `Dicke` may be repeated without the `Decke` that stood over it."""
        meant = next((h.meanings[heading] for h in self.earlier[::-1] if heading in h.meanings), [])
        dimension = column.quantity.unit.dimension
        rivals = [c and c.name for c in meant if not c or c.quantity.unit.dimension == dimension]
        if rivals and column.name not in rivals:
            raise UnskippableColumn(_LOST_GROUP.fill(heading=heading), _REPEAT_GROUP)

    def _same_as(self, part: HeaderText, line: int) -> Spot:
        spot = (line, part.spot[1])
        return spot if self.grid.at(*spot).text == part.text else part.spot

    def _texts_over(self, index: int) -> tuple[list[HeaderText], list[HeaderText]]:
        """Return the headings over a column from the top down, and separately its units."""
        table = self.table
        parts: dict[str, HeaderText] = {}
        units: list[HeaderText] = []
        for line in (*table.above, *table.head):
            part = self._text_over(line, index)
            if part and part.text not in parts:
                if line != table.head[0] and self._is_unit(part):
                    units += [] if part.is_from_the_left else [part]
                else:
                    parts[part.text] = part
        found = list(parts.values())
        while found and found[-1].is_from_the_left:
            found.pop()
        return found, units

    def _text_over(self, line: int, index: int) -> HeaderText | None:
        """Return the column's own cell, or else the nearest to its left, which may be a group."""
        grid, is_in_head = self.grid, line in self.table.head
        first = max((i for i in grid.lines[line] if i <= index), default=None)
        if first is None or first == self.table.id:
            return None
        if grid.at(line, first).flaw and not is_in_head:
            return None
        reach = grid.reach.get((line, first), first)
        if reach < index and (reach > first or line == self.table.head[-1]):
            return None
        if reach < index and first < self.table.id < index:
            return None
        if reach < index and is_in_head and self._heads_remarks_only(line, first):
            return None
        is_alone = first == index == reach and is_in_head
        return HeaderText(grid.at(line, first).text, (line, first), reach < index, is_alone)

    def _heads_remarks_only(self, line: int, index: int) -> bool:
        has_more = any(index in self.grid.lines[n] for n in self.table.head if n > line)
        return heads_remarks(self.grid.at(line, index)) and not has_more

    def _is_unit(self, part: HeaderText) -> bool:
        """A `t` is a unit only in a line of units. Among symbols it is the thickness."""
        if not columns.unit_in(part.text):
            return False
        line, head = part.spot[0], self.table.head[0]
        row = self.grid.lines[line].items()
        others = (c.text for i, c in row if i != self.table.id and c != self.grid.at(head, i))
        return not self.headings.is_known(part.text) or all(map(columns.unit_in, others))

    def _unit_of_cells(self, index: int) -> str:
        cells = (self.header.cell(self.grid, line, index) for line in self.table.body)
        numbers = (split_number(plain_units(cell.text)) for cell in cells)
        number = next(filter(None, numbers), None)
        return number.unit if number and is_unit(number.unit) else ""

    def _mark_results(self) -> None:
        found = self.header.columns
        names = {column.quantity.name for column in found.values()}
        for index, column in found.items():
            if not column.role_is_stated and follows_from(column.quantity.name, names):
                found[index] = column._replace(submitted=True)
                self.header.results_of_loads.add(index)
            if found[index].submitted:
                self.ledger.name_with_others(self.spots[index], _RESULTS)
