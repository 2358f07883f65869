"""Reads the header of a table: what each column holds, or why it is not read."""

from dataclasses import dataclass, field

from lotrecht.documents.nodes import KEEP_ONE
from lotrecht.intake.draft import follows_from
from lotrecht.intake.numbers import is_unit, split_number
from lotrecht.intake.schedule.cell_values import sound_text
from lotrecht.intake.schedule.columns import Column, Headings, refuse_two_units, unit_in
from lotrecht.intake.schedule.grid import Spot
from lotrecht.intake.schedule.layout import Table
from lotrecht.intake.schedule.ledger import Ledger
from lotrecht.intake.schedule.stacked import Part, read_stacked
from lotrecht.intake.schedule.words import BLANKS, ID_WORDS, TYPE_WORDS, heads_remarks, key_of
from lotrecht.messages import Text, Unreadable, joined
from lotrecht.rulebook.book import Rulebook

_REMARKS = Text("Spalte mit Anmerkungen", "column of remarks")
_SECOND_LABEL = Text("weitere Bezeichnung neben der id", "another label beside the id")
_NO_VALUES = Text("Spalte ohne Werte", "column without values")
_GROUP = Text("Überschrift einer Gruppe", "heading of a group")
_READ_AS = Text("gelesen als {name} ({title})", "read as {name} ({title})")
_RESULTS = Text(
    "eingereichte Ergebnisse: 'audit' vergleicht sie, der Nachweis verwendet sie nicht",
    "submitted results: 'audit' compares them, and the check does not use them",
)
_TWICE = Text("'{name}' steht zweimal.", "'{name}' stands twice.")
_NO_HEADING = Unreadable(
    Text("Die Überschrift fehlt.", "The heading is missing."), Text("Ergänzen Sie sie.", "Add it.")
)
_OR_REMARK = Text(
    "Eine Spalte, deren Überschrift mit # beginnt, wird überlesen.",
    "A column whose heading starts with # is passed over.",
)


@dataclass
class Header:
    table: Table
    type: int | None = None
    columns: dict[int, Column] = field(default_factory=dict)
    passed_over: dict[int, Text] = field(default_factory=dict)
    refused: dict[int, Unreadable] = field(default_factory=dict)

    def account_for_unread_columns(self, ledger: Ledger) -> None:
        """Once the lines are read: a heading is at fault only if a wall has a cell beneath it."""
        table = self.table
        for index in sorted({*self.passed_over, *self.refused}):
            head = ledger.still_open((line, index) for line in table.head)
            body = ledger.still_open((line, index) for line in table.body)
            if body and (fault := self.refused.get(index)):
                mend = joined((fault.mend, _OR_REMARK), " ")
                ledger.refuse(head or [(table.head[0], index)], Unreadable(fault.cause, mend))
                ledger.read(*body)
                continue
            # What holds a digit is quoted first, as it may be a value.
            body.sort(key=lambda spot: not any(map(str.isdigit, ledger.grid.at(*spot).text)))
            ledger.pass_over(head + body, self.passed_over.get(index, _NO_VALUES))
        ledger.pass_over(ledger.still_open(ledger.grid.spots(table.head[0])), _GROUP)
        for line in table.head[1:]:
            ledger.pass_over(ledger.still_open(ledger.grid.spots(line)), _GROUP)


class HeaderReader:
    def __init__(self, rulebook: Rulebook, ledger: Ledger, table: Table) -> None:
        self.headings = Headings(rulebook)
        self.is_known = Headings(rulebook, suggests=False).is_known
        self.ledger = ledger
        self.grid = ledger.grid
        self.table = table
        self.header = Header(table)
        self.spots: dict[int, Spot] = {}  # of the lowest heading

    def read(self) -> Header:
        table, grid, header = self.table, self.grid, self.header
        self.ledger.read(*((line, table.id) for line in table.head))
        self.ledger.read(*(grid.spots(table.repeat) if table.repeat else ()))
        headed = {index for line in table.head for index in grid.lines[line]}
        filled = {index for line in table.body for index in grid.lines[line]}
        body = set(table.body)
        for (line, first), last in grid.reach.items():
            filled |= {i for i in headed if first < i <= last} if line in body else set()
        for index in sorted((headed | filled) - {table.id}):
            try:
                self._column(index, index in filled)
            except Unreadable as fault:
                header.refused[index] = fault
        self._mark_results()
        return header

    def _column(self, index: int, is_filled: bool) -> None:
        header = self.header
        parts, units = self._parts(index)
        if not parts or parts[-1].spot[1] != index:
            raise _NO_HEADING
        word, cells = key_of(parts[-1].text), [self.grid.at(*part.spot) for part in parts]
        in_head = (c for c, p in zip(cells, parts, strict=True) if p.is_alone or p is parts[-1])
        if any(map(heads_remarks, in_head)):
            header.passed_over[index] = _REMARKS
        elif not is_filled:
            if self.is_known(parts[-1].text):
                self.ledger.read(parts[-1].spot, *(unit.spot for unit in units))
            header.passed_over[index] = _NO_VALUES
        elif word in ID_WORDS and word != "position":
            if word == key_of(self.grid.at(self.table.head[0], self.table.id).text):
                raise Unreadable(_TWICE.fill(name=parts[-1].text), KEEP_ONE)
            header.passed_over[index] = _SECOND_LABEL
        elif word in TYPE_WORDS and header.type is None:
            sound_text(cells[-1])
            header.type = index
            self.ledger.read(parts[-1].spot, *(unit.spot for unit in units))
        else:
            self._quantity(index, parts, units)

    def _quantity(self, index: int, parts: list[Part], units: list[Part]) -> None:
        for part in (*parts, *units):
            if not part.is_neighbours:
                sound_text(self.grid.at(*part.spot))
        texts = [found.text for part in units if (found := unit_in(part.text))] or [""]
        refuse_two_units(parts[-1].text, texts[0], texts[-1])
        unit = texts[0] or texts[-1]
        column, used = read_stacked(self.headings, parts, unit, self._unit_of_cells(index))
        meaning = (column.quantity.name, column.within, column.submitted)
        others = self.header.columns.values()
        if any((c.quantity.name, c.within, c.submitted) == meaning for c in others):
            raise Unreadable(_TWICE.fill(name=column.quantity.name), KEEP_ONE)
        self.header.columns[index], self.spots[index] = column, parts[-1].spot
        self.ledger.read(*(part.spot for part in (*used, *units)))
        self.ledger.read(*(self._same_as(parts[-1], line) for line in self.table.head))
        if column.is_interpreted and not self.table.repeat:
            name = ".".join(filter(None, (column.within, column.quantity.name)))
            note = _READ_AS.fill(name=name, title=column.quantity.title)
            self.ledger.name([parts[-1].spot], note)

    def _same_as(self, part: Part, line: int) -> Spot:
        spot = (line, part.spot[1])
        return spot if self.grid.at(*spot).text == part.text else part.spot

    def _parts(self, index: int) -> tuple[list[Part], list[Part]]:
        """The headings of a column from the top, and apart from them its units."""
        table = self.table
        parts: dict[str, Part] = {}
        units: list[Part] = []
        for line in filter(None, (table.above, *table.head)):
            part = self._part(line, index)
            if part and part.text not in parts:
                if line != table.head[0] and self._is_unit(part):
                    units += [] if part.is_neighbours else [part]
                else:
                    parts[part.text] = part
        found = list(parts.values())
        while found and found[-1].is_neighbours:
            found.pop()
        return found, units

    def _part(self, line: int, index: int) -> Part | None:
        """Its own cell, or the nearest to its left: without merging, that is how groups look."""
        grid, is_in_head = self.grid, line in self.table.head
        first = max((i for i in grid.lines[line] if i <= index), default=None)
        if (
            first is None
            or first == self.table.id
            or (grid.at(line, first).flaw and not is_in_head)
        ):
            return None
        reach = grid.reach.get((line, first), first)
        if reach < index and (reach > first or line == self.table.head[-1]):
            return None
        is_alone = first == index == reach and is_in_head
        return Part(grid.at(line, first).text, (line, first), reach < index, is_alone)

    def _is_unit(self, part: Part) -> bool:
        """In a line of symbols, `t` is the thickness."""
        if not unit_in(part.text):
            return False
        line, head = part.spot[0], self.table.head[0]
        row = self.grid.lines[line].items()
        others = (c.text for i, c in row if i != self.table.id and c != self.grid.at(head, i))
        return not self.is_known(part.text) or all(map(unit_in, others))

    def _unit_of_cells(self, index: int) -> str:
        texts = (self.grid.at(line, index).text for line in self.table.body)
        number = split_number(next((text for text in texts if text not in BLANKS), ""))
        return number.unit if number and is_unit(number.unit) else ""

    def _mark_results(self) -> None:
        columns = self.header.columns
        names = {column.quantity.name for column in columns.values()}
        for index, column in columns.items():
            if not column.role_is_stated and follows_from(column.quantity.name, names):
                columns[index] = column._replace(submitted=True)
            if columns[index].submitted and not self.table.repeat:
                self.ledger.name_with_others(self.spots[index], _RESULTS)
