"""Finds the given values that we cannot compare for lack of an input or of a table's cell."""

from collections.abc import Iterator

from lotrecht.auditing.submission import Submission
from lotrecht.evaluation.trail.order import own_bindings
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.formulas.gaps import MISSING, OUT_OF_SCOPE, Gap
from lotrecht.grouping import grouped
from lotrecht.results.notices import missing_inputs, recomputed


def uncompared_values(submission: Submission) -> Iterator[tuple[Record, list[str]]]:
    """Yield each with its lacking inputs, if most are there: f_k alone may describe a wall."""
    trail, case = submission.evaluation.trail, submission.evaluation.case
    of_the_norm = {
        (id(record.stated), *own_bindings(record)[:1]): record
        for record in reversed(submission.ours.memo.values())  # the first is that of a check
        if record.stated and record.node.definition and _is_of_the_norm(record)
    }
    given = [
        record
        for record in reversed(of_the_norm.values())
        if not case.source_of(record.node.name, dict(own_bindings(record)))
    ]
    yield from ((r, []) for r in given if _is_beyond_the_rules(recomputed(r, trail)))
    lacking = (record for record in given if _lacks_inputs(recomputed(record, trail)))
    # Members that have the same inputs lack the same, so one of them is explored.
    for alike in grouped(lacking, lambda r: (r.node, _at_hand(recomputed(r, trail)))):
        by_rule = _explored(alike[0], submission)
        missing = missing_inputs([by_rule.value], trail)
        names = dict.fromkeys(name for each in missing for name in (each.quantity, *each.instead))
        names.pop(by_rule.node.name, None)
        if 0 < len(names) < len(_at_hand(by_rule)):
            yield from ((record, list(names)) for record in alike)


def _is_beyond_the_rules(by_rule: Record) -> bool:
    is_beyond = type(by_rule.value) is Gap and by_rule.value.kinds & OUT_OF_SCOPE
    return bool(is_beyond and _at_hand(by_rule))


def _lacks_inputs(by_rule: Record) -> bool:
    return type(by_rule.value) is Gap and by_rule.value.kinds == MISSING


def _at_hand(by_rule: Record) -> frozenset[str]:
    return frozenset(used.node.name for used in all_behind(by_rule.uses) if used.stated)


def _is_of_the_norm(record: Record) -> bool:
    """Tell a value of the norm from a load or a size, which is the author's to state."""
    quantity = record.node.quantity
    return bool(quantity and quantity.safer and not quantity.load)


def _explored(record: Record, submission: Submission) -> Record:
    """Evaluate a rule past its first unknown condition, to learn all that it lacks."""
    stale = {r for r in all_behind([record.recomputed or record]) if type(r.value) is Gap}
    trial = Trial(submission.ours, {}, stale)
    with trial.revisiting(record) as by_rule:
        by_rule.value = record.node.code(trial)
    return by_rule
