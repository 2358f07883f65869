"""Gives each record of an evaluation its id, its title and its derivation."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property, lru_cache
from sys import intern
from typing import Any

from lotrecht.evaluation.linking.linker import Linker
from lotrecht.evaluation.trail.derivation import Deriver
from lotrecht.evaluation.trail.order import (
    combination_of,
    in_order,
    own_bindings,
    shown,
)
from lotrecht.evaluation.trail.plain_conditions import PlainDeriver
from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.messages import Text
from lotrecht.rulebook.labels import Labels

_KEPT_DERIVATIONS = 5000


class Trail:
    """`roots` has the governing check first: the values behind it get the short names."""

    def __init__(self, linker: Linker, run: Evaluator, roots: list[Record]) -> None:
        self.run = run
        self._linker = linker
        self.labels = Labels(run.case.rulebook)
        remembered = lru_cache(_KEPT_DERIVATIONS)
        self.derivation_of = remembered(PlainDeriver(linker, run, self.labels).derive)
        self.literal_derivation_of = remembered(Deriver(linker, run, self.labels).derive)
        self.kinds = run.case.rulebook.vocabulary.kinds
        self._by_severity = [shown(root) for root in roots]
        self._subjects: dict[Record, str] = {}
        self._ids: dict[Record, str] = {}
        self._taken: Counter[str] = Counter()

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
        if record not in self._subjects:
            is_short = combination_of(record) is None or record in self._governing
            bindings = own_bindings(record) if is_short else bindings_of(record)
            self._subjects[record] = intern(self.subject_name(bindings, record))
        return self._subjects[record]

    def id_of(self, record: Record) -> str:
        if not self._ids:  # in a fixed order, so that ids do not depend on who asks first
            for each in in_order(self._by_severity):
                self._number(each)
        return self._ids.get(record) or self._number(record)

    def find(self, id: str) -> Record | None:
        """Among the steps behind the roots, and those whose id has been asked for."""
        if self._by_severity:
            self.id_of(self._by_severity[0])
        return next((record for record, own in self._ids.items() if own == id), None)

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

    def sympy_of(self, record: Record) -> tuple[Any, dict[Any, Any]]:
        from lotrecht.formulas.symbolic import with_values  # sympy is slow to import

        formula = self.derivation_of(record).taken
        if not (formula and type(record.value) in (float, bool)) or record.failure is not None:
            return None, {}
        scope = self._linker.scope_of(record.node)
        with self.run.revisiting(record):
            return with_values(formula, lambda part: scope.fresh().compile(part)(self.run))

    def title_of(self, record: Record) -> Text:
        own: Text | None = getattr(record.node.definition, "title", None)
        return own or self.labels.title(record.node.name)
