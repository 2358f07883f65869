"""One value with its derivation: from bare inputs, or out of a checked case."""

from typing import Any

from lotrecht.evaluation.evaluation import Workings
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.trail.order import Step, Trail, shown
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.units import NO_UNIT, Unit, parse_unit
from lotrecht.inputs.case import Case
from lotrecht.messages import Text, Unreadable
from lotrecht.results import notices
from lotrecht.results.traced import Traced
from lotrecht.rulebook.book import Chapter

_STATUS = {"ok": "ok", "pass": "ok", "open": "open"}


class Calculation(Traced):
    def __init__(
        self, record: Record, run: Evaluator, trail: Trail | None = None, unit: str | None = None
    ) -> None:
        super().__init__(Workings(run, asked=[record], trail=trail))
        self._record = record
        self._unit = _unit_for(record.node, unit)

    @property
    def step(self) -> Step:
        return self._workings.trail.step(shown(self._record))

    @property
    def steps(self) -> list[Step]:
        return self._workings.trail.leading_to([shown(self._record)])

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
        return notices.missing_inputs(inputs, self._workings.trail)

    @property
    def reasons(self) -> list[notices.Reason]:
        return notices.reasons(notices.gaps_of(self._record), self._workings.trail)


def _unit_for(node: Node, text: str | None) -> Unit:
    own = node.quantity.unit if node.quantity else NO_UNIT
    unit = own if text is None else parse_unit(text)
    if unit.dimension != own.dimension:
        name, right = node.name, own.text or "-"
        raise Unreadable(
            Text(
                f"{name} lässt sich nicht in {text} angeben.", f"{name} cannot be given in {text}."
            ),
            Text(f"Wählen Sie eine Einheit wie {right}.", f"Choose a unit such as {right}."),
        )
    return unit


def _inputs_behind(gap: Gap, record: Record) -> tuple[Gap, ...]:
    return (gap.origin is record and gap.parts) or (gap,)


def calculate(case: Case, name: str, unit: str | None = None) -> Calculation:
    """The value of `name` for a case without lists."""
    linker = linker_for(case.rulebook)
    order = linker.order(case.norms)
    _refuse_if_other_norms_compute(case, name, order)
    run = Evaluator(case, linker.slots)
    return Calculation(run.fetch(linker.node(name, order)), run, unit=unit)


def _refuse_if_other_norms_compute(case: Case, name: str, order: tuple[Chapter, ...]) -> None:
    if name not in case.rulebook.computed or name in case.givens:
        return
    if not any(name in chapter.definitions for chapter in order):
        chapters = case.rulebook.chapters.values()
        norms = ", ".join(c.edition.name for c in chapters if name in c.definitions)
        cause = Text(
            f"Die gewählten Normen berechnen '{name}' nicht.",
            f"The chosen norms do not compute '{name}'.",
        )
        raise Unreadable(cause, Text(f"Wählen Sie eine von: {norms}.", f"Choose one of: {norms}."))
