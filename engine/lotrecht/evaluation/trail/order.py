"""Which records a reader is shown, in which order, and what each one cites."""

from collections.abc import Iterable, Iterator
from typing import Any

from lotrecht.evaluation.linking.checks import outcome_of
from lotrecht.evaluation.values.evaluator import bindings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.formulas.gaps import Gap
from lotrecht.rulebook.norms import Citation
from lotrecht.rulebook.rules import Check
from lotrecht.rulebook.vocabulary import COMBINATION


def citation_of(record: Record) -> Citation | None:
    """Return the clause behind a value, or None unless a rule gave it."""
    node = record.node
    if record.stated or record.is_preset or not (node.chapter and node.definition):
        return None
    if id(record.branch) not in node.citations:
        node.citations[id(record.branch)] = node.chapter.cite(node.definition, record.branch)
    return node.citations[id(record.branch)]


def combination_of(record: Record) -> str | None:
    names = record.node.binding_names
    return record.key[names.index(COMBINATION)] if COMBINATION in names else None


def own_bindings(record: Record) -> list[tuple[str, Any]]:
    """Return a record's subjects and arguments, without its combination."""
    return [binding for binding in bindings_of(record) if binding[0] != COMBINATION]


def shown(record: Record) -> Record:
    return record.governing or record


def shown_uses(record: Record) -> Iterator[Record]:
    """Yield the steps that a record used, looking through internal ones and harmless gaps."""
    has_value = type(record.value) is not Gap and record.failure is None
    for used in map(shown, record.uses):
        if used.node.is_step or isinstance(used.node.definition, Check):
            is_gap = type(used.value) is Gap and outcome_of(used) in ("open", "out_of_scope")
            if not (has_value and is_gap):
                yield used
        elif not record.is_preset:
            yield from shown_uses(used)


def in_order(roots: Iterable[Record], seen: set[Record] | None = None) -> Iterator[Record]:
    """Yield each record once, after all that it uses."""
    seen = set() if seen is None else seen
    for record in roots:
        if record not in seen:
            seen.add(record)
            yield from in_order(shown_uses(record), seen)
            yield record
