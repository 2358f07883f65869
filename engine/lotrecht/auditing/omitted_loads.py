"""Finds the checks that a submission works out without one of their loads, such as a beam's."""

from typing import NamedTuple

from lotrecht.auditing.check_terms import terms_of
from lotrecht.auditing.effects import VISIBLE
from lotrecht.auditing.submission import Submission
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.values.trial import counterpart
from lotrecht.evaluation.verdicts.proofs import CheckRun


class OmittedLoad(NamedTuple):
    plain: CheckRun
    utilisation_shown: float
    fuller: CheckRun


class AddedLoads:
    def __init__(self, submission: Submission) -> None:
        self.submission, self.shown_checks = submission, submission.shown_checks
        self.included: set[CheckRun] = set()  # the author's plain check has their load in it
        omitted: dict[CheckRun, OmittedLoad] = {}
        for plain in (check for check in submission.checks if check in self.shown_checks):
            if found := self._omitted_from(plain):
                known = omitted.get(found.fuller, found)
                omitted[found.fuller] = max(found, known, key=lambda o: o.utilisation_shown)
        self.omitted = [found for fuller, found in omitted.items() if fuller not in self.included]

    def _omitted_from(self, plain: CheckRun) -> OmittedLoad | None:
        others = self.submission.routes.finder.checks_of(plain.subject[:1])
        fuller = [check for check in others if _adds_a_load(check, plain)]
        if not fuller or any(self._is_heeded(check, plain) for check in fuller):
            return None
        utilisation = self._authors_utilisation(plain)
        if utilisation is None:
            return None
        worst = max(fuller, key=lambda check: check.utilisation or 0.0)
        if utilisation >= (worst.utilisation or 0.0) - VISIBLE:
            self.included.update(fuller)
        return OmittedLoad(plain, utilisation, worst)

    def _is_heeded(self, fuller: CheckRun, plain: CheckRun) -> bool:
        added = terms_of(fuller).names - terms_of(plain).names
        return fuller in self.shown_checks or bool(self.shown_checks.claims_on(fuller, added))

    def _authors_utilisation(self, check: CheckRun) -> float | None:
        """Return None for a bare "ok" or capacity, which does not show the load taken."""
        results = self.shown_checks.claims_on(check, [check.id])
        if numbers := [c.stated.value for c in results if type(c.stated.value) is float]:
            return max(numbers)
        if not self.shown_checks.claims_on(check, terms_of(check).demand):
            return None
        return counterpart(shown(check.record), self.submission.author).utilisation


def _adds_a_load(check: CheckRun, plain: CheckRun) -> bool:
    terms, fewer = terms_of(check), terms_of(plain)
    if check.utilisation is None or not (fewer.demand and fewer.demand < terms.demand):
        return False
    place = dict(plain.subject)
    is_same_place = all(place.get(kind, name) == name for kind, name in check.subject)
    return is_same_place and (check.proof == plain.proof or terms.capacity == fewer.capacity)
