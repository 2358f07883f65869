"""Records what each column of a table holds, and accounts for the columns that are not read."""

import re
from dataclasses import dataclass, field

from lotrecht.documents.sheets.cells import BLANKS, EMPTY, SheetCell
from lotrecht.documents.sheets.sheet import SheetRow
from lotrecht.inputs.schedules import free_text
from lotrecht.inputs.schedules.columns import QuantityColumn, is_load, unit_in, units_differ
from lotrecht.inputs.schedules.grid import SheetGrid, Spot
from lotrecht.inputs.schedules.layout import WallTable
from lotrecht.inputs.schedules.ledger import Ledger
from lotrecht.inputs.schedules.words import is_number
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


class UnskippableColumn(Unreadable):
    """The user is not told to put `#` before this heading, since values would be lost."""


@dataclass
class Header:
    table: WallTable
    row: int = 1  # of the sheet, where the header starts
    type: int | None = None
    columns: dict[int, QuantityColumn] = field(default_factory=dict)
    # What each lowest heading was read as. None stands for a column that is switched off.
    meanings: dict[str, list[QuantityColumn | None]] = field(default_factory=dict)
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

    def states(self, name: str, row: SheetRow | None = None) -> bool:
        """Whether the table has the quantity or a type. With a row, it must have a value there."""
        own = [i for i, column in self.columns.items() if column.quantity.name == name]
        own += [] if self.type is None else [self.type]
        return any(row is None or row.get(index, EMPTY).text not in BLANKS for index in own)

    def repeatable_units(self) -> set[str]:
        """Return the units that a title may repeat. `Lasten in kN/m` must hold for each load."""
        loads = [c.unit for c in self.columns.values() if c.quantity.name in VERTICAL_LOADS]
        units = {column.unit for column in self.columns.values()}
        return {u for u in units if not (is_load(u) and any(units_differ(u, own) for own in loads))}

    def contradicts(self, index: int, text: str) -> bool:
        """Whether the text is a unit, and another than the heading of this column has."""
        unit, column = unit_in(text), self.columns.get(index)
        return bool(unit and column and units_differ(unit.text, column.unit))

    def would_lose_a_measure(self, label: str, row: SheetRow | None = None) -> bool:
        """A label such as `Innenwand 17,5 cm` is only a name if the thickness is stated too."""
        return free_text.holds_a_measure(label) and not self.states(TRADE.thickness, row)

    def cell(self, grid: SheetGrid, line: int, index: int) -> SheetCell:
        """Return the cell, joined with its unit if that stands in the next column."""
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
        """Call this after the walls are read: a bad heading is an error only if it has values."""
        table = self.table
        for index in sorted(self.remarks | self.labels | self.outcomes):
            self._refuse_values_in_text(ledger, index)
        for index in sorted({*self.passed_over, *self.refused}):
            head = ledger.still_open((line, index) for line in table.head)
            body = ledger.still_open((line, index) for line in table.body)
            if body and (fault := self.refused.get(index)):
                mend = fault.mend
                if not isinstance(fault, UnskippableColumn):
                    mend = joined((mend, _OR_REMARK), " ")
                ledger.refuse(head or [(table.head[0], index)], Unreadable(fault.cause, mend))
                ledger.pass_over(body, _UNDER_A_FAULT)
                continue
            self._pass_over(ledger, index, head, body)
        for line in table.head:
            ledger.pass_over(ledger.still_open(ledger.grid.spots(line)), _GROUP)
        ledger.pass_over(ledger.still_open(dict.fromkeys(self.groups)), _GROUP)

    def _pass_over(self, ledger: Ledger, index: int, head: list[Spot], body: list[Spot]) -> None:
        """A text that may affect a wall gets a note of its own, so that it is not overlooked."""
        what = self.passed_over.get(index, NO_VALUES)
        own = [spot for spot in body if self._needs_its_own_note(index, ledger.grid.at(*spot))]
        ledger.quote_each(own, SECOND_LABEL if index in self.labels else REMARK)
        rest = ledger.still_open(body)
        if index in self.remarks | self.outcomes:
            ledger.quote(head + rest, what)
        else:
            # What holds a digit is quoted first, as it may be a value.
            rest.sort(key=lambda spot: not any(map(str.isdigit, ledger.grid.at(*spot).text)))
            ledger.pass_over(head + rest, what)

    def _needs_its_own_note(self, index: int, cell: SheetCell) -> bool:
        if index not in self.remarks and is_number(cell):
            return False  # a running number, a utilisation, or a value switched off with #
        has_number = index not in self.labels and any(map(str.isdigit, cell.text))
        return has_number or free_text.may_speak_of_a_load(cell.text)

    def _refuse_values_in_text(self, ledger: Ledger, index: int) -> None:
        for spot in ledger.still_open((line, index) for line in self.table.body):
            text = ledger.grid.at(*spot).text
            stated = _UTILISATION.sub("", text) if index in self.outcomes else text
            is_value = free_text.holds_a_load_or_an_equation(stated) or (
                index in self.labels and self.would_lose_a_measure(text, ledger.grid.lines[spot[0]])
            )
            if is_value and not text.startswith("#"):
                ledger.refuse([spot], free_text.not_understood(text))
