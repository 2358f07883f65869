"""How far a result may move because its source prints some inputs rounded."""

from dataclasses import replace
from functools import cached_property

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.values.records import Record
from lotrecht.inputs.case import Case, Claim


class InputRounding:
    """Shifts one quantity at a time, for all subjects at once: two more runs per quantity."""

    def __init__(self, case: Case) -> None:
        self.case = case

    def explains(self, claim: Claim, record: Record) -> bool:
        ours, printed = number_of(record), claim.stated
        if claim.instead or ours is None or not isinstance(printed.value, float):
            return False
        reach = self.reach(claim, ours, upwards=printed.value > ours)
        return abs(printed.value - ours) <= printed.half_digit + reach

    def reach(self, claim: Claim, ours: float, upwards: bool) -> float:
        reach = 0.0
        for pair in self._shifted:
            values = (number_of(finder.record(claim.subject, claim.name)) for finder in pair)
            towards = [
                abs(value - ours)
                for value in values
                if value is not None and (value > ours) == upwards
            ]
            reach += max(towards, default=0.0)
        return reach

    @cached_property
    def _shifted(self) -> list[tuple[Finder, Finder]]:
        return [
            (self._shift(name, -1), self._shift(name, +1))
            for name, givens in self.case.givens.items()
            if any(stated.rounded for stated in givens.values())
        ]

    def _shift(self, name: str, sign: int) -> Finder:
        shifted = {
            subject: replace(stated, value=stated.value + sign * stated.half_digit)
            for subject, stated in self.case.givens[name].items()
            if stated.rounded and isinstance(stated.value, float)
        }
        givens = self.case.givens | {name: self.case.givens[name] | shifted}
        return Finder(CaseEvaluation(replace(self.case, givens=givens)))


def number_of(record: Record) -> float | None:
    value = record.value if record.node.quantity else record.utilisation
    return value if isinstance(value, float) else None
