"""The subjects of each kind: listed in the case, fixed, standard actions, or combinations."""

from functools import lru_cache
from typing import Any

from lotrecht.evaluation.linking.combinations import compile_combinations
from lotrecht.evaluation.linking.scope import Scope
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Node
from lotrecht.evaluation.values.trial import constant
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.gaps import MISSING, Gap, unite
from lotrecht.messages import tr, unknown
from lotrecht.rulebook.book import Order
from lotrecht.rulebook.rules import Scheme, StandardAction
from lotrecht.rulebook.vocabulary import ACTION, COMBINATION, REVERSED, ROLE

_NOTHING_SET: dict[str, Any] = {}
_BY_ACTION = (ROLE, REVERSED)  # a combination sets these for each action


def entries_behind(kind: str, order: Order) -> tuple[Any, ...]:
    """Return the schemes or standard actions in effect. The first norm's wins a name."""
    found: dict[str, Scheme | StandardAction] = {}
    for chapter in order:
        shelves: dict[str, Any] = {COMBINATION: chapter.schemes, ACTION: chapter.standard_actions}
        for name, entry in shelves.get(kind, {}).items():
            found.setdefault(name, entry)
    return tuple(found.values())


def link(kind: str, scope: Scope) -> Node:
    known, quantity = scope.vocabulary.kinds.get(kind), scope.vocabulary.quantities.get(kind)
    if known and known.within:
        scope.vary_over_kinds((known.within,))
    code: Code
    if kind == COMBINATION:
        code = compile_combinations(entries_behind(kind, scope.order), scope)
    elif known and known.list_key:
        code = _listed(kind, scope.linker.slots[known.within] if known.within else 0, scope)
    elif quantity and quantity.choices:
        code = constant(dict.fromkeys(quantity.choices, _NOTHING_SET))
    else:
        raise unknown(tr("The kind"), kind, scope.vocabulary.kinds)
    return Node(kind, code, scope, is_step=False)


def _listed(kind: str, within: int, scope: Scope) -> Code:
    standard = entries_behind(kind, scope.order)
    alone = [(a, scope.compile(a.applies)) for a in standard]
    beside = [(a, scope.compile(a.beside_listed)) for a in standard if a.beside_listed]

    def listed(run: Evaluator) -> Any:
        ids = dict.fromkeys(run.case.ids(kind, run.env[within]), _NOTHING_SET)
        exists = {a: when(run) for a, when in (beside if ids else alone)}
        if Gap in map(type, exists.values()):
            return unite(exists.values())
        joining = {action.name: action.sets for action, holds in exists.items() if holds}
        return ids | joining if ids.keys().isdisjoint(joining) else ids

    return listed


def preset(name: str, scope: Scope) -> Code | None:
    """Compile the value that a combination or standard action sets for `name`, if any does."""
    setters = [
        _set_by(kind, name, scope)
        for kind in (COMBINATION, ACTION)
        if (kind == COMBINATION and name in _BY_ACTION) or name in _names_set(kind, scope.order)
    ]
    if len(setters) < 2:
        return setters[0] if setters else None
    return lambda run: value if (value := setters[0](run)) is not None else setters[1](run)


@lru_cache(maxsize=64)
def _names_set(kind: str, order: Order) -> set[str]:
    return {name for entry in entries_behind(kind, order) for name in entry.sets}


def _set_by(kind: str, name: str, scope: Scope) -> Code:
    members = scope.members(kind)
    scope.vary_over_kinds((kind, ACTION) if name in _BY_ACTION else (kind,))
    slot, action = scope.linker.slots[kind], scope.linker.slots[ACTION]

    def set_value(run: Evaluator) -> Any:
        if run.env[slot] is None:
            return None
        record = run.fetch(members)
        if type(record.value) is Gap:
            return record.value
        if run.env[slot] not in record.value:
            return Gap(MISSING, record)
        value = record.value[run.env[slot]].get(name)
        return value.get(run.env[action]) if name in _BY_ACTION else value

    return set_value
