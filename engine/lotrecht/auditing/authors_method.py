"""Finds the method that the author used, where the norm offers several.

Our own check takes the first that passes. The author's values belong to the author's method, and
that one must hold.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple, TypeVar

from lotrecht.auditing.meanings import miss
from lotrecht.auditing.method_steps import steps_of, steps_peculiar_to
from lotrecht.auditing.shown_checks import ShownChecks
from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Case, Claim, Subject
from lotrecht.outcomes import by_severity, worst
from lotrecht.rulebook.rules import Limits
from lotrecht.rulebook.selection import Selection

_Part = TypeVar("_Part", Claim, CheckRun)


class Rivals(NamedTuple):
    """Proofs of which any one suffices."""

    kinds: tuple[str, ...]  # each subject of these has its own choice
    checks: dict[str, set[str]]  # by proof
    on_request: dict[str, set[str]]  # further proofs, such as Annex A, with their own steps

    def by_member(self, parts: list[_Part]) -> dict[Subject, list[_Part]]:
        return indexed(parts, lambda part: tuple(p for p in part.subject if p[0] in self.kinds))

    def peculiar_to(self, route: str) -> set[str]:
        others = (checks for name, checks in self.checks.items() if name != route)
        return self.checks[route].difference(*others)


def rivals_in(case: Case) -> Iterator[Rivals]:
    selection = Selection(case.rulebook, case.norms)
    chapters = {name: selection.holders(name)[0] for name in selection.proof_names()}
    proofs = {name: chapter.proofs[name] for name, chapter in chapters.items()}
    duties = [duty for chapter in selection.order() for duty in chapter.duties.values()]
    for proof in proofs.values():
        checks = {name: set(proofs[name].checks) for name in proof.routes if name in proofs}
        if len(checks) > 1:
            usual = {step for name in checks for step in steps_of(chapters[name], name)}
            alike = {name for duty in duties if proof.name in duty.proofs for name in duty.proofs}
            asked = (name for name in proofs if name in alike and proofs[name].is_only_on_request)
            yield Rivals(proof.of, checks, {n: steps_of(chapters[n], n) - usual for n in asked})


class AuthorsRoutes:
    def __init__(self, finder: Finder, claims: list[Claim]) -> None:
        evaluation = finder.evaluation
        self.checks = evaluation.checks  # ours, but by the author's methods
        self.failures: list[CheckRun] = []  # of those methods, where ours is another
        self.finder = finder
        shown_checks = ShownChecks(claims)
        barred: dict[CheckRun, set[str]] = {}
        for rivals in rivals_in(evaluation.case):
            choice = _Choice(evaluation, rivals, self.finder, shown_checks)
            for member, own in rivals.by_member(claims).items():
                self._take(choice, member, choice.routes_for(member, own))
            bars = choice.bars(self.checks)
            barred |= {bar: steps_of(bar.proof_run.chapter, bar.proof) for bar in bars}
        if barred or self.checks is not evaluation.checks:
            self.finder = Finder(evaluation, self.checks, barred)

    def _take(self, choice: "_Choice", member: Subject, routes: list[str]) -> None:
        ours = choice.ours.get(member, [])
        if set(routes) <= {check.proof for check in ours}:
            return
        taken = [choice.checks_by(route, member) for route in routes]
        theirs = [check for checks in taken for check in checks]
        if not theirs:
            return
        self.checks = [check for check in self.checks if check not in ours] + theirs
        failing = [check for check in theirs if check.outcome == "fail"]
        if failing and not any(map(choice.proves_the_member, taken)):
            self.failures.append(by_severity(failing)[0])


class _Choice:
    """Chooses among rival proofs, and works one out only if the author may have used it."""

    def __init__(
        self, evaluation: CaseEvaluation, rivals: Rivals, finder: Finder, shown_checks: ShownChecks
    ) -> None:
        self.evaluation, self.rivals, self.shown_checks = evaluation, rivals, shown_checks
        self.own_finder = finder
        self.others = [check for check in evaluation.checks if check.proof not in rivals.checks]
        self.ours = rivals.by_member([c for c in evaluation.checks if c.proof in rivals.checks])
        self._run, self._finder = cache(self._run_route), cache(self._finder_for)

    def _run_route(self, route: str) -> dict[Subject, list[CheckRun]]:
        case = replace(self.evaluation.case, verify=(route,))
        checks = CaseEvaluation(case, self.evaluation.evaluator).checks
        return self.rivals.by_member([check for check in checks if check.proof == route])

    def _finder_for(self, route: str) -> Finder:
        checks = [check for checks in self._run(route).values() for check in checks]
        return Finder(self.evaluation, self.others + checks)

    def checks_by(self, route: str, member: Subject) -> list[CheckRun]:
        ours = [check for check in self.ours.get(member, []) if check.proof == route]
        return ours or self._run(route).get(member, [])

    def proves_the_member(self, checks: list[CheckRun]) -> bool:
        """Tell whether a method passes, with each check submitted where it governs."""
        by_name = indexed(by_severity(checks), lambda check: check.id).values()
        named = ([bool(self.shown_checks.claims_on(c, [c.id])) for c in same] for same in by_name)
        passes = worst(check.outcome for check in checks) == "pass"
        return passes and all(is_named[0] for is_named in named if any(is_named))

    def bars(self, checks: list[CheckRun]) -> Iterator[CheckRun]:
        """Yield the limit that stops a member's method, unless a check of it is submitted."""
        own = self.rivals.by_member([c for c in checks if c.proof in self.rivals.checks])
        for same in own.values():
            if not any(self.shown_checks.claims_on(check, [check.id]) for check in same):
                by_route = indexed(same, lambda check: check.proof).values()
                yield from (limits[0] for limits in by_route if _is_barred(limits))

    def routes_for(self, member: Subject, claims: list[Claim]) -> list[str]:
        """Return the author's methods: by a check that only one has, else by the values."""
        if member not in self.ours:
            return []
        current = self.ours[member][0].proof
        names = {claim.name for claim in claims} - {check.id for check in self.others}
        if asked := [route for route, own in self.rivals.on_request.items() if names & own]:
            rulebook = self.evaluation.case.rulebook  # a check's name or n_Rd may mean theirs
            steps = [c for c in claims if c.name not in rulebook.checks]
            steps = [c for c in steps if not rulebook.vocabulary.standing_for(c.name)]
            return [*asked, *self._further_routes(asked, member, steps)]
        named = [route for route in self.rivals.checks if names & self.rivals.peculiar_to(route)]
        if current in self.evaluation.case.verify:
            return named
        if named:
            return [*named, *self._further_routes(named, member, claims)]
        finder = self.own_finder
        if all(finder.rests_on(c.subject, c.name) and _is_near(c, finder) for c in claims):
            return []
        return [self._barred_route(member, claims) or self._likeliest(current, member, claims)]

    def _further_routes(self, named: list[str], member: Subject, claims: list[Claim]) -> list[str]:
        """Return the other methods whose own steps, such as Φ_1, are submitted too."""

        def has_step(route: str, claim: Claim) -> bool:
            finder = self.own_finder if route == self.ours[member][0].proof else self._finder(route)
            return finder.rests_on(claim.subject, claim.name)

        foreign = [claim for claim in claims if not any(has_step(r, claim) for r in named)]
        others = (route for route in self.rivals.checks if route not in named)
        return [route for route in others if any(has_step(route, claim) for claim in foreign)]

    def _barred_route(self, member: Subject, claims: list[Claim]) -> str | None:
        """Recognise a method beyond its limits by its steps' names, as it gives no values."""
        ours, names = self.ours[member][0].proof_run, {claim.name for claim in claims}
        foreign = {c.name for c in claims if not self.own_finder.rests_on(c.subject, c.name)}
        for route in self.rivals.checks if foreign else ():
            if route != ours.proof.name and _is_barred(checks := self.checks_by(route, member)):
                theirs = checks[0].proof_run
                own_steps = names & steps_peculiar_to(ours, theirs)
                if len(foreign & steps_peculiar_to(theirs, ours)) > len(own_steps):
                    return route
        return None

    def _likeliest(self, current: str, member: Subject, claims: list[Claim]) -> str:
        """Return the method that gives most submitted values. Steps of its own count one."""
        finders = {current: self.own_finder}
        finders |= {route: self._finder(route) for route in self.rivals.checks if route != current}
        near = {r: sum(_is_near(claim, f) for claim in claims) for r, f in finders.items()}
        steps = {
            route: {claim.name for claim in claims if finder.rests_on(claim.subject, claim.name)}
            for route, finder in finders.items()
        }
        common = set.intersection(*steps.values())
        possible = (
            route
            for route in finders
            if route == current
            or near[route] + (steps[route] > steps[current]) > near[current]
            or any(check in self.shown_checks for check in self.checks_by(route, member))
        )
        return max(possible, key=lambda route: near[route] + (steps[route] != common))


def _is_barred(checks: list[CheckRun]) -> bool:
    are_limits = all(isinstance(c.record.node.definition, Limits) for c in checks)
    return are_limits and any(check.outcome == "out_of_scope" for check in checks)


def _is_near(claim: Claim, finder: Finder) -> bool:
    record, stated = shown(finder.record(claim.subject, claim.name)), claim.stated
    value = record.value if record.node.quantity else record.utilisation
    if not (type(value) is float and type(stated.value) is float):
        return bool(claim.outcome or value == stated.value)
    return not miss(stated, value)
