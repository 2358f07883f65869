"""Given values that we could compare, but for an input or two."""

from collections.abc import Iterator
from typing import NamedTuple

from lotrecht.auditing.submission import Submission
from lotrecht.evaluation.graph import Record
from lotrecht.evaluation.insides import workings_of
from lotrecht.evaluation.notices import missing_inputs, recomputed
from lotrecht.evaluation.trail import own_bindings
from lotrecht.evaluation.trial import Trial
from lotrecht.evaluation.walks import all_behind
from lotrecht.language.gaps import MISSING, Gap


class Uncompared(NamedTuple):
    record: Record
    lacking: list[str]


def uncompared_values(submission: Submission) -> Iterator[Uncompared]:
    """Only where the case has most of the inputs: a wall may well be described by f_k alone."""
    workings, case = workings_of(submission.result), submission.result.case
    given = {
        (id(record.stated), *own_bindings(record)[:1]): record
        for record in workings.records
        if record.stated and record.node.definition and _is_of_the_norm(record)
    }
    for record in given.values():
        gap = recomputed(record, workings.trail).value
        is_lacking = type(gap) is Gap and gap.kinds == MISSING
        if is_lacking and not case.source_of(record.node.name, dict(own_bindings(record))):
            by_rule = _explored(record, submission)
            missing = missing_inputs([by_rule.value], workings.trail)
            names = dict.fromkeys(n for each in missing for n in (each.quantity, *each.instead))
            lacking = [name for name in names if name != record.node.name]
            at_hand = {used.node.name for used in all_behind(by_rule.uses) if used.stated}
            if 0 < len(lacking) < len(at_hand):
                yield Uncompared(record, lacking)


def _is_of_the_norm(record: Record) -> bool:
    """A load or a size is the author's to state."""
    quantity = record.node.quantity
    return bool(quantity and quantity.safer and not quantity.load)


def _explored(record: Record, submission: Submission) -> Record:
    """With all that its rule lacks; recomputing stops at the first condition that is unknown."""
    stale = {r for r in all_behind([record.recomputed or record]) if type(r.value) is Gap}
    trial = Trial(submission.ours, {}, stale)
    with trial.revisiting(record) as by_rule:
        by_rule.value = record.node.code(trial)
    return by_rule
