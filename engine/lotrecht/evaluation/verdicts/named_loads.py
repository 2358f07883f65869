"""Refuses an action or a combination that a case names and its wall does not have."""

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
    """Raise for each unknown id. While inputs are missing, accept any that could arise."""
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
    """Lists actions and combinations in an evaluation of its own, so no input counts as used."""

    def __init__(self, case: Case, runs: Sequence[ProofRun]) -> None:
        self.case = case
        self.linker = linker_for(case.rulebook)
        self.run = Evaluator(case, self.linker.slots)
        settings = [(run.scope.order, run.proof.fixes) for run in runs]
        self.settings = dict.fromkeys(settings or [(self.linker.order(case.norms), ())])

    def look_up(self, kind: str, name: str, wall: str | None) -> tuple[list[str], bool]:
        """Return the ids that a wall has, and whether a missing input could add `name`."""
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
