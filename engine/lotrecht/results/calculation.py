"""One value with its derivation: from bare inputs, or out of a checked case."""

from typing import Any

from lotrecht.evaluation.evaluation import Evaluation
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.units import NO_UNIT, Unit, parse_unit
from lotrecht.messages import Unreadable, tr
from lotrecht.results import notices
from lotrecht.results.step import Step
from lotrecht.results.traced import Traced

_STATUS = {"ok": "ok", "pass": "ok", "open": "open"}


class Calculation(Traced):
    def __init__(self, evaluation: Evaluation, unit: str | None = None) -> None:
        super().__init__(evaluation)
        (self._record,) = evaluation.roots
        self._unit = _unit_for(self._record.node, unit)

    @property
    def step(self) -> Step:
        return Step(self._evaluation.trail, shown(self._record))

    @property
    def steps(self) -> list[Step]:
        return self.step.behind()

    @property
    def status(self) -> str:
        """`ok`, `open` or `out_of_scope`."""
        return (
            "ok" if self._record.value is False else _STATUS.get(self.step.outcome, "out_of_scope")
        )

    @property
    def unit(self) -> str:
        return self._unit.text

    @property
    def value(self) -> Any:
        """Unrounded and in `unit`; None unless the status is `ok`."""
        is_converted = self.unit != self.step.unit and isinstance(self._record.value, float)
        return self._record.value / self._unit.factor if is_converted else self.step.value

    @property
    def missing(self) -> list[notices.Missing]:
        """Whoever asks for a value wants its inputs, not to be told to give it."""
        gaps = notices.gaps_of(self._record)
        inputs = (part for gap in gaps for part in _inputs_behind(gap, self._record))
        return notices.missing_inputs(inputs, self._evaluation.trail)

    @property
    def reasons(self) -> list[notices.Reason]:
        return notices.reasons(notices.gaps_of(self._record), self._evaluation.trail)


def _unit_for(node: Node, text: str | None) -> Unit:
    own = node.quantity.unit if node.quantity else NO_UNIT
    unit = own if text is None else parse_unit(text)
    if unit.dimension != own.dimension:
        name, right = node.name, own.text or "-"
        raise Unreadable(
            tr("{name} cannot be given in {text}.").fill(name=name, text=text),
            tr("Choose a unit such as {right}.").fill(right=right),
        )
    return unit


def _inputs_behind(gap: Gap, record: Record) -> tuple[Gap, ...]:
    return (gap.origin is record and gap.parts) or (gap,)
