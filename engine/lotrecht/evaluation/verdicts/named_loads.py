"""Which actions and combinations a wall has is known only once its loads are evaluated."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from lotrecht.evaluation.linking.combinations import could_be_named
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.linking.members import entries_behind
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.verdicts.proofs import ProofRun
from lotrecht.formulas.gaps import Gap
from lotrecht.inputs.case import Case, Subject
from lotrecht.messages import InputError, Place, tr, unknown
from lotrecht.rulebook.book import Order
from lotrecht.rulebook.vocabulary import ACTION, COMBINATION

_KINDS = {
    ACTION: tr("The action"),
    COMBINATION: tr("The combination"),
}
Named = tuple[Subject, Place]


def subjects_named_in(case: Case) -> Iterator[Named]:
    for by_subject in case.givens.values():
        yield from ((subject, stated.place) for subject, stated in by_subject.items())
    for claim in (*case.submitted, *case.expected):
        yield claim.subject, claim.stated.place


def refuse_unknown_loads(case: Case, runs: Sequence[ProofRun], named: Iterable[Named]) -> None:
    """While an input that decides the loads is missing, an id must be one that could arise."""
    loads = _Loads(case, runs)
    problems = []
    for subject, place in named:
        for kind, name in subject:
            if kind not in _KINDS:
                continue
            known, is_possible = loads.look_up(kind, name, dict(subject).get("wall"))
            if not (is_possible or name in known):
                problems.append(unknown(_KINDS[kind], name, known).at(place))
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.place))


class _Loads:
    """Has an evaluation of its own, so that asking does not count as using an input."""

    def __init__(self, case: Case, runs: Sequence[ProofRun]) -> None:
        self.case = case
        self.linker = linker_for(case.rulebook)
        self.run = Evaluator(case, self.linker.slots)
        settings = [(run.scope.order, run.proof.fixes) for run in runs]
        self.settings = dict.fromkeys(settings or [(self.linker.order(case.norms), ())])

    def look_up(self, kind: str, name: str, wall: str | None) -> tuple[list[str], bool]:
        """The ids of one wall or of any, under the norms of any proof that was run, and whether
        a missing input could still bring this one about."""
        found: list[str] = []
        for each in (wall,) if wall else self.case.ids("wall") or (None,):
            for order, fixes in self.settings:
                with self.run.visiting((*fixes, ("wall", each))):
                    members = self._members(kind, order)
                    if type(members) is not Gap:
                        found += members
                    elif self._is_possible(kind, name, order, self.case.ids(ACTION, each)):
                        return found, True
        return found, False

    def _members(self, kind: str, order: Order) -> Any:
        return self.run.fetch(self.linker.members(kind, order)).value

    def _is_possible(self, kind: str, name: str, order: Order, listed: tuple[str, ...]) -> bool:
        actions = self._members(ACTION, order)
        if type(actions) is Gap:
            actions = [*listed, *(action.name for action in entries_behind(ACTION, order))]
        if kind == ACTION:
            return name in actions
        schemes = [scheme.name for scheme in entries_behind(COMBINATION, order)]
        return could_be_named(name, schemes, actions)
