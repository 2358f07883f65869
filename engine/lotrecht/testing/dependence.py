"""Which clauses a published value bears out: those on whose own formulas it depends.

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
from lotrecht.testing.worked_cases import Comparison

_FACTORS = (1.05, 0.95)


def clauses_borne_out(comparisons: Iterable[Comparison]) -> set[Clause]:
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
    """`printed` tells of each record whether its number is printed, or only a word."""

    def __init__(self, run: Evaluator, printed: dict[Record, bool]) -> None:
        self.run, self.printed = run, printed
        self.users = users_among(reached(printed, lambda record: record.uses))

    def add_clauses_to(self, found: set[Clause]) -> None:
        steps = reached(_without_limits(self.printed), lambda r: _without_limits(shown_uses(r)))
        cited = [(c.clause, r) for r in steps if (c := citation_of(r)) and not _hands_on(r)]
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
        """A value that merely leaves a method's limits is no other value."""
        if outcome_of(moved) in ("open", "out_of_scope"):
            return False
        if record.node.quantity:
            return type(moved.value) is type(record.value) and not equal(moved.value, record.value)
        if self.printed[record]:
            return not equal(moved.utilisation, record.utilisation)
        return outcome_of(moved) != outcome_of(record)


def _without_limits(records: Iterable[Record]) -> Iterator[Record]:
    return (record for record in records if not isinstance(record.node.definition, Limits))


def _hands_on(record: Record) -> bool:
    """Its number is one of its operands, as 1.0 · n_Gk is."""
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
    """None for a yes or no: it only picks the formula that gives the value."""
    value, quantity = record.value, record.node.quantity
    if type(value) is float:
        return [value * factor for factor in _FACTORS]
    if type(value) is dict:
        return [{name: part * factor for name, part in value.items()} for factor in _FACTORS]
    if type(value) is str and quantity:
        return [choice for choice in quantity.choices if choice != value]
    return []
