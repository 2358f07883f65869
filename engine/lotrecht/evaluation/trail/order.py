"""The audit trail: the records behind a result, as steps that a person can follow."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache, partial
from typing import Any

from lotrecht.evaluation.linking.checks import outcome_of
from lotrecht.evaluation.trail.derivation import Derivation, derive
from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.units import NO_UNIT, in_unit
from lotrecht.messages import Text
from lotrecht.rulebook.fingerprint import rule_hash
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.norms import Citation
from lotrecht.rulebook.rules import Check
from lotrecht.rulebook.vocabulary import COMBINATION

_KEPT_DERIVATIONS = 5000


class Step:
    """One value of one subject: given, assumed, or computed by a clause."""

    __slots__ = ("_record", "_trail")

    def __init__(self, trail: "Trail", record: Record) -> None:
        self._trail = trail
        self._record = record

    def __repr__(self) -> str:
        return f"<Step {self.id} = {self.value} {self.unit}>"

    @property
    def id(self) -> str:
        """Unique in its result; as a rule `subject.quantity`."""
        return self._trail.id_of(self._record)

    @property
    def subject(self) -> str:
        return self._trail.subject_of(self._record)

    @property
    def quantity(self) -> str:
        return self._record.node.name

    @property
    def title(self) -> Text:
        definition = self._record.node.definition
        return getattr(definition, "title", None) or self._trail.labels.title(self.quantity)

    @property
    def unit(self) -> str:
        quantity = self._record.node.quantity
        return quantity.unit.text if quantity else ""

    @property
    def value(self) -> Any:
        """Unrounded and in `unit`; None if there is none. A check's value is its utilisation."""
        record = self._record
        if record.utilisation is not None:
            return record.utilisation
        if type(record.value) is Gap or not record.applies:
            return None
        unit = record.node.quantity.unit if record.node.quantity else NO_UNIT
        if isinstance(record.value, dict):
            return {subject: in_unit(value, unit) for subject, value in record.value.items()}
        return in_unit(record.value, unit)

    @property
    def outcome(self) -> str:
        """Of a check; for a quantity, `ok` or why it has no value."""
        record = self._record
        has_value = record.node.quantity and type(record.value) is not Gap
        return "ok" if has_value else outcome_of(record)

    @property
    def origin(self) -> str:
        """`computed`, `given`, `affirmed`, `default` or `missing`."""
        record, quantity = self._record, self._record.node.quantity
        if record.stated:
            return "affirmed" if quantity and quantity.role == "judgement" else "given"
        if record.node.definition or record.is_preset:
            return "computed"
        return "missing" if type(record.value) is Gap else "default"

    @property
    def citation(self) -> Citation | None:
        return citation_of(self._record)

    @property
    def rule_hash(self) -> str | None:
        """Changes with what the rule behind this step says."""
        record, definition = self._record, self._record.node.definition
        is_computed = definition and not (record.stated or record.is_preset)
        return rule_hash(definition) if is_computed else None

    @property
    def combination(self) -> str | None:
        return combination_of(self._record)

    @property
    def bindings(self) -> dict[str, Any]:
        """The subjects by their kind, and the arguments in SI."""
        return dict(bindings_of(self._record))

    @property
    def is_check(self) -> bool:
        """Or the limits of a method: it has an outcome, and no value."""
        return self._record.node.quantity is None

    def behind(self) -> list["Step"]:
        """All that this step rests on, each after what it uses, and last the step itself."""
        return self._trail.leading_to([self._record])

    @property
    def uses(self) -> list["Step"]:
        return [self._trail.step(record) for record in dict.fromkeys(shown_uses(self._record))]

    @property
    def derivation(self) -> Derivation:
        return self._trail.derivation_of(self._record)


def citation_of(record: Record) -> Citation | None:
    """None unless a rule gave the value."""
    node = record.node
    if record.stated or record.is_preset or not (node.chapter and node.definition):
        return None
    return node.chapter.cite(node.definition, record.branch)


def combination_of(record: Record) -> str | None:
    return dict(bindings_of(record)).get(COMBINATION)


def own_bindings(record: Record) -> list[tuple[str, Any]]:
    """Its subjects and arguments, whatever the combination."""
    return [binding for binding in bindings_of(record) if binding[0] != COMBINATION]


def shown(record: Record) -> Record:
    return record.governing or record


def shown_uses(record: Record) -> Iterator[Record]:
    """Looks through bookkeeping, and leaves out the gaps that turned out not to matter."""
    has_value = type(record.value) is not Gap and record.failure is None
    for used in map(shown, record.uses):
        if used.node.is_step or isinstance(used.node.definition, Check):
            if not (has_value and outcome_of(used) in ("open", "out_of_scope")):
                yield used
        elif not record.is_preset:
            yield from shown_uses(used)


def in_order(roots: Iterable[Record], seen: set[Record] | None = None) -> Iterator[Record]:
    """Each record once, after all that it uses."""
    seen = set() if seen is None else seen
    for record in roots:
        if record not in seen:
            seen.add(record)
            yield from in_order(shown_uses(record), seen)
            yield record


class Trail:
    """`by_severity` holds the roots, the governing first: its values get the short names."""

    def __init__(self, run: Evaluator, roots: list[Record], by_severity: list[Record]) -> None:
        self.run = run
        self.labels = Labels(run.case.rulebook)
        self.derivation_of = lru_cache(_KEPT_DERIVATIONS)(partial(derive, run, self.labels))
        self.kinds = run.case.rulebook.vocabulary.kinds
        self._roots = [shown(root) for root in roots]
        self._by_severity = [shown(root) for root in (*by_severity, *roots)]
        self._steps: dict[Record, Step] = {}
        self._ids: dict[Record, str] = {}
        self._taken: Counter[str] = Counter()

    @cached_property
    def steps(self) -> list[Step]:
        return self.leading_to(self._roots)

    def leading_to(self, roots: Iterable[Record]) -> list[Step]:
        return [self.step(record) for record in in_order(roots)]

    def step(self, record: Record) -> Step:
        return self._steps.get(record) or self._steps.setdefault(record, Step(self, record))

    @cached_property
    def _governing(self) -> set[Record]:
        """Of a quantity's values in several combinations, the one behind the governing check."""
        first: dict[object, Record] = {}
        seen: set[Record] = set()
        for root in self._by_severity:
            governing = combination_of(root)
            for record in in_order([root], seen) if governing else ():
                if combination_of(record) == governing:
                    node = record.node
                    first.setdefault((node.name, node.chapter, *own_bindings(record)), record)
        return set(first.values())

    def subject_of(self, record: Record) -> str:
        is_short = combination_of(record) is None or record in self._governing
        return self.subject_name(own_bindings(record) if is_short else bindings_of(record), record)

    def id_of(self, record: Record) -> str:
        if not self._ids:  # in a fixed order, so that ids do not depend on who asks first
            for each in in_order(self._by_severity):
                self._number(each)
        return self._ids.get(record) or self._number(record)

    def find(self, id: str) -> Step | None:
        """Among the steps behind the roots, and those whose id has been asked for."""
        if self._by_severity:
            self.id_of(self._by_severity[0])
        return next((self.step(record) for record, own in self._ids.items() if own == id), None)

    def _number(self, record: Record) -> str:
        name = f"{self.subject_of(record)}.{record.node.name}"
        self._taken[name] += 1
        self._ids[record] = name if self._taken[name] == 1 else f"{name}#{self._taken[name]}"
        return self._ids[record]

    def subject_name(
        self, bindings: Iterable[tuple[str, Any]], record: Record | None = None
    ) -> str:
        named = [i for kind, i in bindings if kind in self.kinds and not self.kinds[kind].unnamed]
        quantity = record.node.quantity if record else None
        return "/".join(named) or (quantity.single_subject if quantity else "building")
