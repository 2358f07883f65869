"""What a proof asks for, found by running it on a case that holds no value."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.verdicts.duty_table import inputs_describing
from lotrecht.formulas.gaps import MISSING, Gap
from lotrecht.inputs.case import Case
from lotrecht.inputs.values import Stated
from lotrecht.messages import Place
from lotrecht.results.result import Result
from lotrecht.rulebook.book import Chapter, Rulebook
from lotrecht.rulebook.vocabulary import Quantity

_BLANK = Stated(None, "", Place(""))


class Need(NamedTuple):
    quantity: Quantity
    instead: tuple[str, ...] = ()  # inputs from which it could be computed


class _WithBlanks(Evaluator):
    """A blank counts as given, so that the case takes that way, and is still missing."""

    def work_out(self, record: Record) -> Any:
        value = super().work_out(record)
        if record.stated is not _BLANK:
            return value
        record.stated = None
        return Gap(MISSING, record)


def needs_of(rulebook: Rulebook, proofs: tuple[str, ...], norms: tuple[Chapter, ...]) -> list[Need]:
    """Of the proofs, and then of the other duties that their member has."""
    vocabulary = rulebook.vocabulary
    first_routes = (route for name in proofs for route in rulebook.proofs[name].routes[:1])
    case = Case(rulebook, "", norms=norms, verify=(*proofs, *first_routes))
    for name in inputs_describing(proofs, rulebook, norms):
        if name in vocabulary.kinds:
            case.members[name, None] = (name,)
        else:
            case.givens[name] = {(): _BLANK}
    evaluations = [_with_its_lists(case)]
    if all(rulebook.proofs[name].of for name in proofs):
        evaluations.append(_with_its_lists(replace(case, verify=())))
    needs = {name: Need(vocabulary.quantities[name]) for name in case.givens}
    for find, evaluation in product((_asked, _instead, _defaults), evaluations):
        for need in find(evaluation):
            needs.setdefault(need.quantity.name, need)
    return [need for need in needs.values() if not need.quantity.internal]


def _with_its_lists(case: Case) -> CaseEvaluation:
    kinds = case.rulebook.vocabulary.kinds.values()
    lists = {kind.list_key: kind.name for kind in kinds if not kind.within}
    while True:
        evaluation = CaseEvaluation(case, _WithBlanks(case, linker_for(case.rulebook).slots))
        wanted = [lists[m.quantity] for m in Result(evaluation).missing if m.quantity in lists]
        if not wanted:
            return evaluation
        case.members |= {(kind, None): (kind,) for kind in wanted}


def _asked(evaluation: CaseEvaluation) -> Iterator[Need]:
    known = evaluation.case.rulebook.vocabulary.quantities
    return (
        Need(known[m.quantity], m.instead)
        for m in Result(evaluation).missing
        if m.quantity in known
    )


def _instead(evaluation: CaseEvaluation) -> Iterator[Need]:
    known = evaluation.case.rulebook.vocabulary.quantities
    return (
        Need(known[name]) for m in Result(evaluation).missing for name in m.instead if name in known
    )


def _defaults(evaluation: CaseEvaluation) -> Iterator[Need]:
    for node, _ in evaluation.evaluator.memo:
        quantity = node.quantity
        if quantity and quantity.default is not None and not (node.definition or node.preset):
            yield Need(quantity)
