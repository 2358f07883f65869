"""What each column of a table holds, or why it is not read."""

import re
from dataclasses import dataclass, field

from lotrecht.documents.sheets.cells import EMPTY, Cell
from lotrecht.documents.sheets.sheet import Row
from lotrecht.inputs.schedules.columns import Column, differ, is_load, unit_in
from lotrecht.inputs.schedules.free_text import (
    holds_a_load_or_an_equation,
    holds_a_measure,
    may_speak_of_a_load,
    not_understood,
)
from lotrecht.inputs.schedules.grid import Grid, Spot
from lotrecht.inputs.schedules.layout import Table
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import BLANKS, is_number
from lotrecht.inputs.trade_words import TRADE, VERTICAL_LOADS
from lotrecht.messages import Text, Unreadable, joined, tr

REMARKS = tr("column of remarks")
OUTCOMES = tr("column of the schedule's own outcomes")
REMARK = tr("remark")
SECOND_LABEL = tr("another label beside the id")
NO_VALUES = tr("column without values")
_UTILISATION = re.compile(r"(?:η|\beta|<) ?=")
_GROUP = tr("heading of a group")
_UNDER_A_FAULT = tr("column with an unsettled heading")
_OR_REMARK = tr("A column whose heading starts with # is passed over.")


class LosesValues(Unreadable):
    """Passing the column over would be no mend."""


@dataclass
class Header:
    table: Table
    row: int = 1  # of the sheet, where the header starts
    type: int | None = None
    columns: dict[int, Column] = field(default_factory=dict)
    # What each lowest heading was read as. None stands for a column that is switched off.
    meanings: dict[str, list[Column | None]] = field(default_factory=dict)
    letters: dict[int, str] = field(default_factory=dict)  # headings of one letter
    passed_over: dict[int, Text] = field(default_factory=dict)
    refused: dict[int, Unreadable] = field(default_factory=dict)
    remarks: set[int] = field(default_factory=set)  # passed over, but not marked with #
    labels: set[int] = field(default_factory=set)
    outcomes: set[int] = field(default_factory=set)  # such as `Ausnutzung`, which names no check
    units: dict[int, int] = field(default_factory=dict)  # by column, the one that holds its units
    results_of_loads: set[int] = field(default_factory=set)  # only in a row that has those loads
    empty: dict[int, str] = field(default_factory=dict)  # inputs that no wall states
    groups: list[Spot] = field(default_factory=list)  # over columns that are not read

    def states(self, name: str, row: Row | None = None) -> bool:
        """Whether the table, or else this row, has the quantity or a type."""
        own = [i for i, column in self.columns.items() if column.quantity.name == name]
        own += [] if self.type is None else [self.type]
        return any(row is None or row.get(index, EMPTY).text not in BLANKS for index in own)

    def repeatable_units(self) -> set[str]:
        """Return the units that a title may repeat. `Lasten in kN/m` must hold for each load."""
        loads = [c.unit for c in self.columns.values() if c.quantity.name in VERTICAL_LOADS]
        units = {column.unit for column in self.columns.values()}
        return {u for u in units if not (is_load(u) and any(differ(u, own) for own in loads))}

    def contradicts(self, index: int, text: str) -> bool:
        """Whether the text is a unit, and another than the heading of this column has."""
        unit, column = unit_in(text), self.columns.get(index)
        return bool(unit and column and differ(unit.text, column.unit))

    def would_lose_a_measure(self, label: str, row: Row | None = None) -> bool:
        """`Innenwand 17,5 cm` is a mere name only beside the thickness."""
        return holds_a_measure(label) and not self.states(TRADE.thickness, row)

    def cell(self, grid: Grid, line: int, index: int) -> Cell:
        """With the unit from the cell beside it."""
        cell = grid.at(line, index)
        if index not in self.units or cell.text in BLANKS:
            return cell
        beside = grid.at(line, self.units[index])
        if beside.text in BLANKS:
            return cell
        found = unit_in(beside.text)
        unit = found.text if found and found.text else f"| {beside.text}"  # never one number
        return cell._replace(
            text=f"{cell.text} {unit}",
            shown=cell.shown and f"{cell.shown} {unit}",
            flaw=cell.flaw or beside.flaw,
        )

    def account_for_unread_columns(self, ledger: Ledger) -> None:
        """Once the lines are read: a heading is at fault only if a wall has a cell beneath it."""
        table = self.table
        for index in sorted(self.remarks | self.labels | self.outcomes):
            self._refuse_values_in_text(ledger, index)
        for index in sorted({*self.passed_over, *self.refused}):
            head = ledger.still_open((line, index) for line in table.head)
            body = ledger.still_open((line, index) for line in table.body)
            if body and (fault := self.refused.get(index)):
                mend = fault.mend
                if not isinstance(fault, LosesValues):
                    mend = joined((mend, _OR_REMARK), " ")
                ledger.refuse(head or [(table.head[0], index)], Unreadable(fault.cause, mend))
                ledger.pass_over(body, _UNDER_A_FAULT)
                continue
            self._pass_over(ledger, index, head, body)
        for line in table.head:
            ledger.pass_over(ledger.still_open(ledger.grid.spots(line)), _GROUP)
        ledger.pass_over(ledger.still_open(dict.fromkeys(self.groups)), _GROUP)

    def _pass_over(self, ledger: Ledger, index: int, head: list[Spot], body: list[Spot]) -> None:
        """What may bear on a wall has a note of its own, so that no other text crowds it out."""
        what = self.passed_over.get(index, NO_VALUES)
        telling = [spot for spot in body if self._is_telling(index, ledger.grid.at(*spot))]
        ledger.quote_each(telling, SECOND_LABEL if index in self.labels else REMARK)
        rest = ledger.still_open(body)
        if index in self.remarks | self.outcomes:
            ledger.quote(head + rest, what)
        else:
            # What holds a digit is quoted first, as it may be a value.
            rest.sort(key=lambda spot: not any(map(str.isdigit, ledger.grid.at(*spot).text)))
            ledger.pass_over(head + rest, what)

    def _is_telling(self, index: int, cell: Cell) -> bool:
        if index not in self.remarks and is_number(cell):
            return False  # a running number, a utilisation, or a value switched off with #
        has_number = index not in self.labels and any(map(str.isdigit, cell.text))
        return has_number or may_speak_of_a_load(cell.text)

    def _refuse_values_in_text(self, ledger: Ledger, index: int) -> None:
        for spot in ledger.still_open((line, index) for line in self.table.body):
            text = ledger.grid.at(*spot).text
            stated = _UTILISATION.sub("", text) if index in self.outcomes else text
            is_value = holds_a_load_or_an_equation(stated) or (
                index in self.labels and self.would_lose_a_measure(text, ledger.grid.lines[spot[0]])
            )
            if is_value and not text.startswith("#"):
                ledger.refuse([spot], not_understood(text))
