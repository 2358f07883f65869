"""Finds the checks that a submission verifies only in combinations that do not govern."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from lotrecht.auditing.effects import VISIBLE
from lotrecht.auditing.submission import Submission, Submitted
from lotrecht.evaluation.trail.order import combination_of, shown, shown_uses
from lotrecht.evaluation.values.evaluator import bindings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, constant, counterpart
from lotrecht.evaluation.values.walks import Users, reached, users_among
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.formulas.numerics import equal
from lotrecht.grouping import grouped, indexed
from lotrecht.rulebook.vocabulary import COMBINATION

_Printed = dict[Record, list[Submitted]]  # for a step of the governing combination, in whichever


def omissions(submission: Submission) -> Iterator[tuple[CheckRun, float]]:
    """Yield each such check with the utilisation shown. Of its sections, only the worst counts."""
    kinds, verified = submission.evaluation.case.rulebook.vocabulary.kinds, _Verified(submission)
    checks = (c for c in submission.checks if c.combination and c.utilisation is not None)
    for same in grouped(
        (check for check in checks if check in submission.shown_checks),
        lambda check: (check.id, *(p for p in check.subject if kinds[p[0]].list_key)),
    ):
        worst = max(same, key=lambda check: check.utilisation or 0.0)
        highest = max(map(verified.utilisation, same))
        if highest < (worst.utilisation or 0.0) - VISIBLE:
            yield worst, highest


def combinations_of(check: CheckRun) -> set[str | None]:
    record = check.record
    return {combination_of(used) for used in record.uses if used.node.name == check.id}


def behind_shown_checks(submission: Submission, among: list[CheckRun]) -> dict[Record, None]:
    """Return the steps behind the governing combination of each submitted check."""
    checks = (check for check in among if check in submission.shown_checks)
    return reached((shown(check.record) for check in checks), shown_uses)


class _Verified:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission

    @cached_property
    def _by_place(self) -> dict[object, list[Submitted]]:
        return indexed(self.submission.entries, lambda entry: _place(entry.record))

    @cached_property
    def _behind_governing(self) -> dict[Record, None]:
        return behind_shown_checks(self.submission, self.submission.checks)

    def utilisation(self, check: CheckRun) -> float:
        """Return our highest utilisation among the combinations that are submitted."""
        governing = shown(check.record)
        results = [
            entry.record.utilisation or 0.0
            for entry in self._by_place.get(_place(governing), ())
            if not entry.claim.outcome or COMBINATION in dict(entry.claim.subject)
        ]
        return max(results or self._from_its_steps(check))

    def _from_its_steps(self, check: CheckRun) -> list[float]:
        """Work a check out from its submitted steps, and the governing ones for the rest."""
        governing = shown(check.record)
        steps = reached([governing], lambda step: filter(combination_of, step.uses))
        printed = {s: self._by_place[_place(s)] for s in steps if _place(s) in self._by_place}
        printed.pop(governing, None)
        own = {step: entries for step, entries in printed.items() if step in _twins(entries)}
        users, utilisations = users_among(steps), []
        others = self._of_other_combinations(check, printed, own, users)
        for combination in {name for values in others.values() for name in values}:
            entries = ((step, entry) for step in printed for entry in printed[step])
            codes = {s: constant(e.ours) for s, e in entries if _all_fit([[e]], combination)}
            codes |= {step: constant(step.value) for step in own} | {
                step: constant(values.get(combination, next(iter(values.values()))))
                for step, values in others.items()
            }
            trial = Trial(self.submission.ours, codes, reached(codes, users.get))
            moved = counterpart(governing, trial)
            utilisations.append(moved.utilisation if moved.applies else 0.0)
        known = [each for each in utilisations if each is not None]
        return known or [governing.utilisation or 0.0]

    def _of_other_combinations(
        self, check: CheckRun, printed: _Printed, own: _Printed, users: Users
    ) -> dict[Record, dict[str | None, Any]]:
        """Return the steps that are submitted only for combinations that do not govern.

        A value that governs another submitted check, as the least N_Ed does in shear, is left out.
        So is a step before demand and capacity if later values show that the author worked out the
        governing combination too.
        """
        sides, required = shown(check.record).uses, combinations_of(check)
        others = {}
        for step, entries in printed.items():
            twins = _twins(entries)
            if step in own or any(twin in self._behind_governing for twin in twins):
                continue
            is_for_this_check = not required.isdisjoint(map(combination_of, twins))
            later = [own[after] for after in reached([step], users.get) if after in own]
            if step in sides or (is_for_this_check and not self._is_settled(step, later, required)):
                others[step] = {combination_of(entry.record): entry.ours for entry in entries}
        return others

    def _is_settled(
        self, step: Record, later: list[list[Submitted]], required: set[str | None]
    ) -> bool:
        """Tell whether the step has its governing value wherever the later values fit.

        A value that several combinations share, as V_Ed often is, tells none of them apart.
        """
        fitting = {name for name in required if _all_fit(later, name)}
        return all(
            equal(other.value, step.value)
            for other in self.submission.by_node[step.node]
            if combination_of(other) in fitting and _place(other) == _place(step)
        )


def _twins(entries: list[Submitted]) -> list[Record]:
    return [twin for entry in entries for twin in entry.twins]


def _all_fit(steps: Iterable[list[Submitted]], combination: str | None) -> bool:
    return all(combination in map(combination_of, _twins(entries)) for entries in steps)


def _place(record: Record) -> object:
    return record.node, *(pair for pair in bindings_of(record) if pair[0] != COMBINATION)
