"""Finds the clauses that a published value reproduces: those on whose formulas it depends.

Lying on the way to it is not enough. A bound that does not govern, a condition that is merely
kept and a rule that hands an input on unchanged could all be wrong, and the value would agree.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from lotrecht.evaluation.linking.checks import outcome_of
from lotrecht.evaluation.trail.order import citation_of, shown, shown_uses
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, constant, counterpart
from lotrecht.evaluation.values.walks import reached, users_among
from lotrecht.formulas.numerics import equal
from lotrecht.grouping import grouped, indexed
from lotrecht.rulebook.norms import Clause
from lotrecht.rulebook.rules import Limits
from lotrecht.testing.worked_cases import Expectation

_FACTORS = (1.05, 0.95)


def clauses_reproduced(comparisons: Iterable[Expectation]) -> set[Clause]:
    agreeing = [
        (c.evaluation.evaluator, shown(c.evaluation.roots[0]), c.ours)
        for c in comparisons
        if c.evaluation and c.status == "agrees"
    ]
    found: set[Clause] = set()
    for run, same in indexed(agreeing, lambda each: each[0]).items():
        printed = {record: isinstance(ours, float) for _, record, ours in same}
        _PrintedValues(run, printed).add_clauses_to(found)
    return found


class _PrintedValues:
    """`printed` is true for a record whose number is published, false if only its outcome is."""

    def __init__(self, run: Evaluator, printed: dict[Record, bool]) -> None:
        self.run, self.printed = run, printed
        self.users = users_among(reached(printed, lambda record: record.uses))

    def add_clauses_to(self, found: set[Clause]) -> None:
        steps = reached(_without_limits(self.printed), lambda r: _without_limits(shown_uses(r)))
        cited = [
            (c.clause, r) for r in steps if (c := citation_of(r)) and not _repeats_an_operand(r)
        ]
        for same in grouped(cited, lambda pair: (pair[0], pair[1].node)):
            clause, records = same[0][0], [record for _, record in same]
            if clause not in found and self._depend_on(records):
                found.add(clause)

    def _depend_on(self, records: list[Record]) -> bool:
        if not self.printed.keys().isdisjoint(records):
            return True
        stale = reached(records, self.users.get)
        after = [record for record in self.printed if record in stale]
        for values in zip(*map(_other_values, records), strict=False):
            codes = dict(zip(records, map(constant, values), strict=True))
            trial = Trial(self.run, codes, stale)
            if any(self._differs(record, counterpart(record, trial)) for record in after):
                return True
        return False

    def _differs(self, record: Record, moved: Record) -> bool:
        """A change that merely takes the case out of a method's limits does not count."""
        if outcome_of(moved) in ("open", "out_of_scope"):
            return False
        if record.node.quantity:
            return type(moved.value) is type(record.value) and not equal(moved.value, record.value)
        if self.printed[record]:
            return not equal(moved.utilisation, record.utilisation)
        return outcome_of(moved) != outcome_of(record)


def _without_limits(records: Iterable[Record]) -> Iterator[Record]:
    return (record for record in records if not isinstance(record.node.definition, Limits))


def _repeats_an_operand(record: Record) -> bool:
    """Tells whether the value merely equals one of its operands, as 1.0 · n_Gk does."""
    quantity = record.node.quantity
    if quantity is None or type(record.value) is not float or record.reading is not None:
        return False
    return any(
        used.node.quantity.unit.dimension == quantity.unit.dimension
        and equal(used.value, record.value)
        for used in record.uses
        if used.node.quantity and type(used.value) is float
    )


def _other_values(record: Record) -> list[Any]:
    """The values to try in its place. A yes or no gets none, as it only picks a formula."""
    value, quantity = record.value, record.node.quantity
    if type(value) is float:
        return [value * factor for factor in _FACTORS]
    if type(value) is dict:
        return [{name: part * factor for name, part in value.items()} for factor in _FACTORS]
    if type(value) is str and quantity:
        return [choice for choice in quantity.choices if choice != value]
    return []
