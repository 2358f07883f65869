"""What a deviation does to the checks, and on which side it lies."""

from math import inf
from typing import Any, NamedTuple

from lotrecht.auditing.submission import Submission, Submitted
from lotrecht.evaluation.linking.checks import outcome_of
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, constant, counterpart
from lotrecht.evaluation.values.walks import reached
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.numerics import at_most, equal
from lotrecht.outcomes import severity
from lotrecht.results.audit import Side
from lotrecht.rulebook.rules import Check
from lotrecht.rulebook.vocabulary import Quantity

VISIBLE = 0.005  # a smaller change does not show in a utilisation with two decimals
_UNDECIDED = {"open", "out_of_scope"}
_HOLDS = {"pass", "not_applicable"}


class Shift(NamedTuple):
    """One check as it is, and as it would be with one deviation."""

    record: Record
    utilisation: float | None
    outcome: str

    @classmethod
    def to(cls, record: Record, utilisation: float) -> "Shift":
        return cls(record, utilisation, "pass" if at_most(utilisation, 1.0) else "fail")

    @property
    def is_flattering(self) -> bool:
        right = severity(outcome_of(self.record), self.record.utilisation)
        return severity(self.outcome, self.utilisation) < right

    @property
    def turns(self) -> bool:
        outcomes = {self.outcome, outcome_of(self.record)}
        return len(outcomes) > 1 and not outcomes <= _HOLDS

    @property
    def is_visible(self) -> bool:
        change = abs((self.utilisation or 0.0) - (self.record.utilisation or 0.0))
        return self.turns or change >= VISIBLE

    @property
    def weight(self) -> tuple[bool, float]:
        known = [u for u in (self.utilisation, self.record.utilisation) if u is not None]
        return self.turns, max(known, default=inf if self.turns else 0.0)


class Consequence(NamedTuple):
    side: Side
    shift: Shift | None


def side_by_direction(entry: Submitted, right: Any) -> Side | None:
    """Tell the side of an error from the quantity's `safer` key, where it has one."""
    value, quantity = entry.claim.stated.value, entry.record.node.quantity
    if entry.claim.outcome:
        return "safe" if value == "fail" or right != "fail" else "unsafe"
    return side_of(value, right, quantity)


def side_of(value: Any, right: Any, quantity: Quantity | None) -> Side | None:
    """Tell whether `value` is safer than `right`. No quantity means a utilisation."""
    if type(right) is Gap:  # there is no resistance, and the author found one
        return "unsafe"
    safer = quantity.safer if quantity else "higher"
    if safer is None or not (type(value) is float and type(right) is float):
        return None
    if safer == "higher" and value < 0 and right < 0:  # a moment counts by its size
        value, right = -value, -right
    return "safe" if (value < right) == (safer == "lower") else "unsafe"


def weighed(shifts: list[Shift], direction: Side | None) -> tuple[bool, Shift | None]:
    """Return whether an error makes the wall look stronger, and the check that shows it."""
    if direction == "safe":  # who does without f_vk0 rightly has no edge strain to check
        shifts = [shift for shift in shifts if shift.outcome != "not_applicable"]
    shifts = sorted(shifts, key=lambda shift: shift.weight, reverse=True)
    flattering = [shift for shift in shifts if shift.is_flattering]
    if flattering and (
        direction != "safe" or (flattering[0] is shifts[0] and shifts[0].is_visible)
    ):
        return True, flattering[0]
    return False, next(iter(shifts), None)


class Effects:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        # The checks that the submission or our result shows, with the subject that it names.
        self.prominent = {entry.record: entry.claim.label for entry in submission.entries}
        name_of = submission.evaluation.trail.subject_name
        self.prominent |= {shown(c.record): name_of(c.subject) for c in submission.checks}

    def of(self, entry: Submitted) -> Consequence:
        """Weigh a deviation. It counts as unsafe unless something shows that it is safe."""
        by_rule = self.submission.from_submitted(entry)
        side = side_by_direction(entry, entry.ours if by_rule is None else by_rule)
        record, value = entry.record, entry.claim.stated.value
        if entry.claim.outcome:
            own = None if record.node.quantity else Shift(record, None, value)
            return Consequence(side or "unsafe", own)
        if record.node.quantity is None:
            return Consequence(side or "unsafe", Shift.to(record, value))
        if type(value) is type(by_rule) is type(entry.ours) is float and by_rule:
            value *= entry.ours / by_rule  # this error alone, without those before it
        checks, shifts = self._shifts(dict.fromkeys(entry.twins, constant(value)))
        is_unsafe, shift = weighed(shifts, side)
        if side == "safe" and not is_unsafe and shift and self._never_arrives(shift):
            return Consequence(side, None)
        is_unproven = not checks or any(each.outcome in _UNDECIDED for each in shifts)
        side = side or ("unsafe" if is_unproven else "safe")
        return Consequence("unsafe" if is_unsafe else side, shift)

    def harm_of(self, record: Record, slip: Code) -> Shift | None:
        """Return the check with the highest utilisation that a slip moves, if it looks better."""
        is_unsafe, shift = weighed(self._shifts({record: slip})[1], "safe")
        return shift if is_unsafe else None

    def _never_arrives(self, shift: Shift) -> bool:
        """Tell whether the author's utilisation equals ours in spite of the deviation."""
        results = (e for e in self.submission.entries if e.record is shift.record)
        return shift.utilisation is not None and any(
            entry.claim.stated.is_print_of(entry.ours)
            and not entry.claim.stated.is_print_of(shift.utilisation)
            for entry in results
            if type(entry.ours) is type(entry.claim.stated.value) is float
        )

    def _shifts(self, errors: dict[Record, Code]) -> tuple[list[Record], list[Shift]]:
        stale = reached(errors, self.submission.users.get)
        trial = Trial(self.submission.ours, errors, stale)
        checks = [r for r in stale if r.node.is_step and isinstance(r.node.definition, Check)]
        prominent = [record for record in checks if record in self.prominent]
        shifts = []
        for record in prominent or checks:
            moved = counterpart(record, trial)
            shift = Shift(record, moved.utilisation, outcome_of(moved))
            is_same = equal(shift.utilisation, record.utilisation)
            if not (is_same and shift.outcome == outcome_of(record)):
                shifts.append(shift)
        return checks, shifts
