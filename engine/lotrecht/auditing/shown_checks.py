"""Tells which of our checks a submission shows."""

from collections.abc import Iterable
from functools import cache

from lotrecht.auditing.check_terms import terms_of
from lotrecht.auditing.meanings import is_about
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Claim


class ShownChecks:
    def __init__(self, claims: Iterable[Claim], finder: Finder | None = None) -> None:
        """With a `finder`, a value that several checks share shows only the simplest one."""
        self._claims = indexed(claims, lambda claim: claim.name)
        self._finder = finder
        self._is_shown = cache(self._decide)

    def __contains__(self, check: CheckRun) -> bool:
        return self._is_shown(check)

    def claims_on(self, check: CheckRun, names: Iterable[str]) -> list[Claim]:
        claims = (claim for name in names for claim in self._claims.get(name, ()))
        return [claim for claim in claims if is_about(claim, check)]

    def _decide(self, check: CheckRun) -> bool:
        """A check is shown by its result, by its capacity, or by a value in its condition."""
        terms = terms_of(check)
        if self.claims_on(check, {check.id, *terms.condition}):
            return True
        marks = self.claims_on(check, terms.capacity or terms.demand)
        if not marks:
            return False
        return any(
            self._is_peculiar(claim.name, check)
            for claim in (*marks, *self.claims_on(check, terms.demand))
        )

    def _is_peculiar(self, name: str, check: CheckRun) -> bool:
        """Tell whether no simpler check has this value, as one without bearings has n_Rd."""
        if self._finder is None:
            return True
        terms = terms_of(check)
        return not any(
            name in other.names or self._finder.named_behind(rival, name)
            for rival in self._finder.checks_of(check.subject[:1])
            if (other := terms_of(rival)).capacity and len(other.names) < len(terms.names)
        )
