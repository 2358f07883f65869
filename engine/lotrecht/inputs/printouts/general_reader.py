"""Reads the equations, `Label: value` lines and tables of a printout of any layout."""

import re
from dataclasses import replace

from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.names import is_reserved, is_result
from lotrecht.inputs.numbers import is_unit, split_number
from lotrecht.inputs.printouts.equations import equations
from lotrecht.inputs.printouts.position import Position, PrintedLine
from lotrecht.inputs.printouts.profile import Profile
from lotrecht.inputs.printouts.symbols import Symbols
from lotrecht.inputs.printouts.tables import cells_of, is_number, is_row, split_head
from lotrecht.inputs.trade_words import ID_WORDS, follows_from
from lotrecht.rulebook.vocabulary import Quantity, fold

_LABELLED = re.compile(r"([^\W\d_][\w -]{2,40}?) ?[:\t]\s*(.{1,40})")
Columns = list[tuple[Quantity | None, str]]
Units = list[tuple[int, str]]


class GeneralReader:
    def __init__(self, position: Position, profile: Profile) -> None:
        self.position = position
        self.profile = profile
        self.symbols = Symbols(position.rulebook, profile.model)
        sections = position.rulebook.vocabulary.quantities["section"].choices
        self.sections = {
            fold(word): key for key, c in sections.items() for word in (key, *c.title, *c.aliases)
        }

    def read(self) -> None:
        lines = self.position.lines
        for index, line in enumerate(lines):
            if "=" in line.text:
                self._equations(line)
            elif not is_row(line.text):
                self._labelled(line)
            elif index and not is_row(lines[index - 1].text):
                self._table(lines, index)
        self._mark_design_forces()

    def _mark_design_forces(self) -> None:
        entries = self.position.entries
        names: dict[str, set[str]] = {}
        for entry in entries:
            names.setdefault(entry.wall, set()).add(entry.name)
        entries[:] = [
            e._replace(submitted=True) if e.text and follows_from(e.name, names[e.wall]) else e
            for e in entries
        ]

    def _place(
        self, position: Position, line: PrintedLine, quantity: Quantity, text: str, within: str = ""
    ) -> bool:
        if not position.wall and position.is_of_a_wall(quantity):
            return False
        submitted = self.profile.submits(quantity, is_result(position.rulebook, quantity))
        position.place(line, quantity, text, submitted, within)
        return True

    def _equations(self, line: PrintedLine) -> None:
        for found in equations(line.text):
            quantity = self.symbols.find(found.symbol, parse_unit(found.unit), found.label)
            if not quantity or line.is_taken(found.span):
                continue
            if self._place(self.position, line, quantity, f"{found.number} {found.unit}".strip()):
                line.taken.append(found.span)

    def _labelled(self, line: PrintedLine) -> None:
        match = _LABELLED.fullmatch(line.text)
        if not match or line.is_taken(match.span(2)):
            return
        number = split_number(match[2])
        if number and not is_unit(number.unit):
            return
        quantity = self.symbols.find(match[1], parse_unit(number.unit if number else ""))
        is_fitting = quantity and (number or not quantity.is_numeric)
        if quantity and is_fitting and self._place(self.position, line, quantity, match[2]):
            line.taken.append(match.span(2))

    def _table(self, lines: list[PrintedLine], first: int) -> None:
        words, units = split_head(lines[first - 1].text)
        if not words and first > 1:
            words, units = self._with_units_below(lines[first - 2].text, units)
        unit_of = {index: unit for index, unit in units if is_unit(unit)}
        columns: Columns = []
        for index, word in enumerate(words):
            unit = unit_of.get(index, "")
            columns.append((self.symbols.find(word, parse_unit(unit)), unit))
        if sum(bool(quantity) for quantity, _ in columns) < 2:
            return
        for line in (lines[index] for index in range(first, len(lines))):
            if not is_row(line.text):
                break
            # With an empty cell, nothing says which column a number stands in.
            if len(cells_of(line.text)) == len(columns) and not line.taken:
                self._row(line, columns, fold(words[0]) in ID_WORDS)

    def _with_units_below(self, head: str, units: Units) -> tuple[list[str], Units]:
        """The units go to the symbols that need one, if there are as many of these."""
        words = split_head(head)[0]
        meanings = (self.symbols.find(word, None) for word in words)
        needing = [i for i, q in enumerate(meanings) if q and any(q.unit.dimension)]
        if len(needing) != len(units):
            return [], []
        return words, [(index, unit) for index, (_, unit) in zip(needing, units, strict=True)]

    def _row(self, line: PrintedLine, columns: Columns, names_a_wall: bool) -> None:
        position, cells = self.position, cells_of(line.text)
        within = self.sections.get(fold(cells[0]), "")
        if names_a_wall and not within and not is_number(cells[0]):
            if is_reserved(position.rulebook.vocabulary, cells[0]):
                return
            position = replace(position, wall=cells[0])
            columns = [(None, ""), *columns[1:]]
        end = 0
        for cell, (quantity, unit) in zip(cells, columns, strict=True):
            end = line.text.index(cell, end) + len(cell)
            if not quantity or cell == "-":
                continue
            section = within if quantity.name in position.rulebook.computed else ""
            if self._place(position, line, quantity, f"{cell} {unit}".strip(), section):
                line.taken.append((end - len(cell), end))
