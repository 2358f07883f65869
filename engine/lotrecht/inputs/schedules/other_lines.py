"""Tells remarks, column numbers, sums and statistics from walls."""

import re
from collections.abc import Callable
from math import isclose

from lotrecht.documents.sheets.cells import BLANKS, Flaw, SheetCell
from lotrecht.documents.sheets.sheet import SheetRow
from lotrecht.inputs.numbers import split_number
from lotrecht.inputs.schedules.free_text import is_caption
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.words import is_number, looks_like_wall_id

_REMARK = re.compile(r"#(?![0-9]).*")  # `#1` is a wall
_ONLY_A_SUM = r"(?:zwischen|gesamt)?summen?|sum|subtotal|[σ∑]"
_SUM = re.compile(
    rf"(?:{_ONLY_A_SUM}|(?:grand )?total|übertrag|(?:ins)?gesamt(?:länge|last)?)(?:\W.*)?"
)
_SURELY_A_SUM = re.compile(rf"(?:{_ONLY_A_SUM})\W*")
_STATISTIC = re.compile(
    r"(?:(?:max|min)(?:imum|imal)?\.?(?: ?-?werte?)?|mittel(?:werte?)?|durchschnitt|median|mean"
    r"|average|[ø⌀])(?: [eokud]g)?\W*"
)
_FEWEST_NUMBERED = 3
_ROUNDING_OF_A_SUM = 0.005

# Whether a cell gives a value for the column with this index.
Fits = Callable[[int, SheetCell], bool]


def is_remark(label: SheetCell) -> bool:
    return label.flaw != Flaw.ERROR and bool(_REMARK.fullmatch(label.text))


def is_statistic(label: str) -> bool:
    return bool(_STATISTIC.fullmatch(label.casefold()))


def starts_like_a_sum(label: str) -> bool:
    return bool(_SUM.fullmatch(label.casefold()))


def numbers_the_columns(row: SheetRow) -> bool:
    texts = [cell.text.strip("()[]") for _, cell in sorted(row.items())]
    return len(row) >= _FEWEST_NUMBERED and texts == [str(n + 1) for n in range(len(row))]


def may_be_wall(
    row: SheetRow, header: Header, fits: Fits, is_heading: Callable[[str], bool]
) -> bool:
    """Whether a line above the header looks like a wall. A captioned `Blatt: | 3` does not."""
    label, values, misfits = row.get(header.table.id), [], 0
    previous = ""
    for index, cell in sorted(row.items()):
        has_caption = is_caption(previous) or is_heading(previous)
        previous = cell.text
        if index == header.table.id or has_caption or cell.text in BLANKS:
            continue
        if is_number(cell) or fits(index, cell):
            values.append(fits(index, cell))
        else:
            misfits += 1
    if label and looks_like_wall_id(label.text) and len(row) > 1:
        return True
    return len(values) > 1 or (label is not None and values == [True] and not misfits)


class WallTotals:
    """Adds up the walls read so far, to tell a row of sums from a wall called `Gesamt`."""

    def __init__(self) -> None:
        self._totals: dict[str, float] = {}
        self._ranges: dict[str, tuple[float, float]] = {}
        self._walls = 0
        self._starts: list[tuple[int, dict[str, float]]] = []
        self._fewest_values: int | None = None

    def start_group(self) -> None:
        self._starts.append((self._walls, dict(self._totals)))

    def start_table(self) -> None:
        self._fewest_values = None
        self.start_group()

    def add_wall(self, row: SheetRow, header: Header) -> None:
        self._walls += 1
        count = len(_inputs(row, header))
        self._fewest_values = min(count, self._fewest_values or count)
        for name, numbers in _numbers(row, header):
            self._totals[name] = self._totals.get(name, 0) + numbers[0]
            known = (*self._ranges.get(name, ()), *numbers)
            self._ranges[name] = min(known), max(known)

    def spans(self, row: SheetRow, header: Header) -> bool:
        """Whether each number lies between those of the walls so far."""
        for name, numbers in _numbers(row, header):
            low, high = self._ranges.get(name, (1, -1))
            slack = _ROUNDING_OF_A_SUM * abs(high)
            if not any(low - slack <= number <= high + slack for number in numbers):
                return False
        return True

    def is_sum(self, label: str, row: SheetRow, header: Header) -> bool:
        if not starts_like_a_sum(label):
            return False
        has_id = header.table.id in row
        if _SURELY_A_SUM.fullmatch(label.casefold()) or not has_id:
            return True
        counts = [self._walls_summed(*each) for each in _numbers(row, header)]
        if all(counts) and counts:
            return True
        if "wand" in re.findall(r"\w+", label.casefold()):
            return not _inputs(row, header)
        is_complete = len(_inputs(row, header)) >= (self._fewest_values or 1)
        return not is_complete or any(count > 1 for count in counts)

    def _walls_summed(self, name: str, numbers: list[float]) -> int:
        for walls, totals in self._starts:
            total = self._totals.get(name, 0) - totals.get(name, 0)
            if any(isclose(total, number, rel_tol=_ROUNDING_OF_A_SUM) for number in numbers):
                return self._walls - walls
        return 0


def _inputs(row: SheetRow, header: Header) -> list[SheetCell]:
    return [cell for i, cell in row.items() if i in header.columns and cell.text not in BLANKS]


def _numbers(row: SheetRow, header: Header) -> list[tuple[str, list[float]]]:
    """Return each quantity of the row with all the numbers that its text may mean."""
    spelled = ((header.columns.get(index), split_number(c.text)) for index, c in row.items())
    return [
        (column.quantity.name, [float(reading.number) for reading in number.readings])
        for column, number in spelled
        if column and number
    ]
