"""Holds what the author's own values make of each check against ours, whatever the steps say."""

from collections.abc import Iterator
from typing import NamedTuple

from lotrecht.auditing.check_terms import sides_of
from lotrecht.auditing.effects import Shift
from lotrecht.auditing.meanings import NEAR
from lotrecht.auditing.submission import AuthorRun, Submission, Submitted
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import counterpart
from lotrecht.rulebook.rules import Check


class BottomLine(NamedTuple):
    shift: Shift  # the check as it is, and as the author has it
    values: list[Submitted]  # its submitted demand, capacity and utilisation
    is_too_good: bool


def bottom_lines(submission: Submission, sound: list[Submitted]) -> Iterator[BottomLine]:
    """Yield one for each check shown. The `sound` values tell what rounding and options explain."""
    excused, printed = AuthorRun(submission.ours, sound, submission.users), submission.numbers()
    checks = (shown(c.record) for c in submission.checks if c in submission.shown_checks)
    for record in dict.fromkeys((*checks, *(entry.record for entry in submission.entries))):
        if isinstance(check := record.node.definition, Check) and record.utilisation:
            sides = (used for used in record.uses if used.node.name in sides_of(check))
            values = [entry for each in (record, *sides) for entry in printed.get(each, ())]
            if theirs := _utilisation(record, submission.author, values):
                least = _utilisation(record, excused, [e for e in values if e in sound])
                bound = min(record.utilisation, least or record.utilisation) * (1 - NEAR)
                shift = Shift.to(record, theirs)
                yield BottomLine(shift, values, theirs < bound and shift.is_visible)


def _utilisation(record: Record, run: AuthorRun, values: list[Submitted]) -> float | None:
    """Return the submitted utilisation, or that of the submitted steps if it is lower."""
    worked_out = counterpart(record, run).utilisation
    for entry in values:
        quantity, value = entry.record.node.quantity, entry.claim.stated.value
        by_rule = run.by_rule.get(counterpart(entry.record, run))
        is_restated = set(entry.twins).isdisjoint(record.uses)  # N_Rd for n_Rd
        if quantity and is_restated and worked_out and value and type(by_rule) is float and by_rule:
            worked_out *= value / by_rule if quantity.safer == "higher" else by_rule / value
    results = (entry.claim.stated.value for entry in values if entry.record is record)
    return min(filter(None, (worked_out, *results)), default=None)
