"""Finds each claimed pass beside which the submitted demand exceeds the submitted capacity."""

from collections.abc import Iterator
from itertools import product

from lotrecht.auditing.submission import Submission, Submitted
from lotrecht.evaluation.linking.checks import outcome_of
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import reached
from lotrecht.formulas import tree
from lotrecht.rulebook.rules import Check

Contradiction = tuple[Submitted, Submitted, Submitted]  # the claimed pass, demand and capacity


def claims_a_pass(entry: Submitted) -> bool:
    value = entry.claim.stated.value
    is_claimed = entry.claim.outcome == "pass" or (type(value) is float and value <= 1)
    return entry.record.node.quantity is None and is_claimed


def contradicted_passes(submission: Submission) -> Iterator[Contradiction]:
    """Skip the checks that fail for us too: those are reported as false passes."""
    printed = submission.numbers()
    for entry in filter(claims_a_pass, submission.entries):
        if outcome_of(entry.record) != "fail":
            found = (c for r in _in_each_combination(entry) for c in _within(r, entry, printed))
            if first := next(found, None):
                yield first


def _in_each_combination(claimed: Submitted) -> dict[Record, None]:
    name = claimed.record.node.name
    starts = [claimed.record, *(claimed.twins if claimed.claim.outcome else ())]
    return reached(starts, lambda record: (used for used in record.uses if used.node.name == name))


def _plain_name(side: tree.Expr | None) -> str | None:
    """Return the one quantity on this side of a check, looking through `abs()`."""
    if isinstance(side, tree.Call) and side.function == "abs":
        side = side.arguments[0]
    return side.name if isinstance(side, tree.Name) else None


def _within(
    record: Record, claimed: Submitted, printed: dict[Record, list[Submitted]]
) -> Iterator[Contradiction]:
    """Compare the submitted demand and capacity of one combination and section."""
    check = record.node.definition
    if not isinstance(check, Check):
        return
    demands, capacities = (
        [
            entry
            for used in record.uses
            if used.node.name == _plain_name(side)
            for entry in printed.get(used, ())
        ]
        for side in (check.demand, check.capacity)
    )
    for demand, capacity in product(demands, capacities):
        load, limit = demand.claim.stated, capacity.claim.stated
        exceeds = abs(load.value) - load.half_digit > limit.value + limit.half_digit
        if exceeds and load.unit.dimension == limit.unit.dimension:
            yield claimed, demand, capacity
