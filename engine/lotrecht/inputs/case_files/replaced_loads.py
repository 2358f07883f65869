"""A member's own load replaces an inherited one, even if it states the load in another way."""

from lotrecht.inputs.case import Case, Subject
from lotrecht.inputs.values import Stated
from lotrecht.rulebook.vocabulary import Quantity

_SHARED, _OF_TYPE, _OWN = range(3)


def drop_replaced_loads(case: Case, values_of_types: set[Stated]) -> None:
    """A wall with its own `N_Gk` does not take the `n_Gk` of its type, nor the shared one."""
    quantities = [case.rulebook.vocabulary.quantities[name] for name in case.givens]
    replaced = {q.name: _replaced_for(q, case, values_of_types) for q in quantities if q.same_as}
    for quantity in (q for q in quantities if replaced.get(q.name)):
        givens = case.givens[quantity.name]
        if shared := givens.pop((), None):
            givens |= {member: givens.get(member, shared) for member in _members(quantity, case)}
        for member in replaced[quantity.name]:
            del givens[member]


def _members(quantity: Quantity, case: Case) -> list[Subject]:
    kind = quantity.kinds[0]
    return [((kind, name),) for name in case.ids(kind)]


def _replaced_for(quantity: Quantity, case: Case, values_of_types: set[Stated]) -> list[Subject]:
    def rank(name: str, member: Subject) -> int | None:
        givens = case.givens.get(name, {})
        if member in givens:
            return _OF_TYPE if givens[member] in values_of_types else _OWN
        return _SHARED if () in givens else None

    rivals = [name for name in quantity.same_as if name in case.givens]
    return [
        member
        for member in (_members(quantity, case) if rivals else ())
        if (own := rank(quantity.name, member)) is not None
        and any((rank(name, member) or _SHARED) > own for name in rivals)
    ]
