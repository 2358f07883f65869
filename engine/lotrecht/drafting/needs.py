"""What a proof asks for, found by running it on a case that holds no value."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.verdicts.duty_table import inputs_describing
from lotrecht.formulas.gaps import MISSING, Gap
from lotrecht.grouping import grouped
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
    """The rules branch as if a blank input were given, but its value is reported as missing."""

    def work_out(self, record: Record) -> Any:
        value = super().work_out(record)
        if record.stated is not _BLANK:
            return value
        record.stated = None
        return Gap(MISSING, record)


def needs_of(rulebook: Rulebook, proofs: tuple[str, ...], norms: tuple[Chapter, ...]) -> list[Need]:
    """The inputs that the proofs ask for, and then those of the other duties of their member."""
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
    known = vocabulary.quantities
    missing = [each for evaluation in evaluations for each in Result(evaluation).missing]
    found = [
        *(Need(known[name]) for name in case.givens),
        *(Need(known[each.quantity], each.instead) for each in missing if each.quantity in known),
        *(Need(known[name]) for each in missing for name in each.instead if name in known),
        *(need for evaluation in evaluations for need in _defaults(evaluation)),
    ]
    same_needs = grouped(found, lambda need: need.quantity.name)
    return [first for first, *_ in same_needs if not first.quantity.internal]


def _with_its_lists(case: Case) -> CaseEvaluation:
    kinds = case.rulebook.vocabulary.kinds.values()
    lists = {kind.list_key: kind.name for kind in kinds if not kind.within}
    while True:
        evaluation = CaseEvaluation(case, _WithBlanks(case, linker_for(case.rulebook).slots))
        wanted = [lists[m.quantity] for m in Result(evaluation).missing if m.quantity in lists]
        if not wanted:
            return evaluation
        case.members |= {(kind, None): (kind,) for kind in wanted}


def _defaults(evaluation: CaseEvaluation) -> Iterator[Need]:
    for node, _ in evaluation.evaluator.memo:
        quantity = node.quantity
        if quantity and quantity.default is not None and not (node.definition or node.preset):
            yield Need(quantity)
