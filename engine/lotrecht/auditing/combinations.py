"""Values of a combination that does not govern: they are right, but they prove nothing."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from lotrecht.auditing.effects import VISIBLE
from lotrecht.auditing.judge import Judge
from lotrecht.auditing.submission import Entry, Submission
from lotrecht.evaluation.evaluator import bindings_of
from lotrecht.evaluation.graph import Record
from lotrecht.evaluation.insides import run_of
from lotrecht.evaluation.result import CheckResult
from lotrecht.evaluation.trail import combination_of, own_bindings, shown, shown_uses
from lotrecht.evaluation.trial import Trial, constant, counterpart
from lotrecht.evaluation.walks import reached
from lotrecht.grouping import grouped, indexed
from lotrecht.rulebook.vocabulary import COMBINATION

_FARTHEST = 0.05  # spares the judging where a value plainly is of another size


def judged_in_their_combinations(submission: Submission) -> Judge:
    """Ties each deviation that names no combination to a required one in which it is right.

    That changes what follows from it, so the rest is judged again.
    """
    search = _Search(submission)
    while True:
        judge = Judge(submission)
        wrong = [e for e in submission.entries if judge.ruling(e).classification == "deviation"]
        # A value may seem to follow from one that is still tied to the wrong combination.
        found = search.homes(wrong, judge, ("agrees", "rounding"))
        found = found or search.homes(wrong, judge, ("follow_on",))
        if not found:
            return judge
        submission.tie(found)


class _Search:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        self.kinds = submission.result.case.rulebook.vocabulary.kinds
        self.checks = {run_of(check).record: check for check in submission.checks}
        self.tried: set[tuple[Entry, Record]] = set()

    def homes(
        self, entries: list[Entry], judge: Judge, classes: tuple[str, ...]
    ) -> dict[Entry, Record]:
        found = {e: home for e in entries if (home := self._home_of(e, judge, classes))}
        self.tried.update(found.items())
        return found

    def _home_of(self, entry: Entry, judge: Judge, classes: tuple[str, ...]) -> Record | None:
        """Never for a utilisation, which speaks for all combinations unless it names one."""
        claim, submission = entry.claim, self.submission
        is_number = entry.record.node.quantity and type(claim.stated.value) is float
        if not is_number or COMBINATION in dict(claim.subject):
            return None
        member = entry.record.key[0]  # sifts out the other walls quickly
        is_listed = any(i == member and self.kinds[kind].list_key for kind, i in claim.subject)
        others = [
            record
            for node, records in submission.by_node.items()
            if node.name == claim.name
            for record in records
            if record.key[0] == member or not is_listed
            if record not in entry.twins and (entry, record) not in self.tried
            if self._is_same_place(record, entry.record)
        ]
        others.sort(key=lambda record: abs(record.value - claim.stated.value))
        for record in others:
            if self._is_near(entry, record) and self._is_required(record, entry):
                ruling = judge.ruling(Entry(claim, record, record.value, [record]))
                if ruling.classification in classes:
                    return record
        return None

    def _is_same_place(self, record: Record, governing: Record) -> bool:
        place = dict(own_bindings(governing))
        return type(record.value) is float and all(
            place.get(kind, name) == name or (kind in self.kinds and self.kinds[kind].unnamed)
            for kind, name in own_bindings(record)
        )

    def _is_near(self, entry: Entry, record: Record) -> bool:
        stated = entry.claim.stated
        reach = stated.half_digit + _FARTHEST * abs(stated.value)
        values = (record.value, counterpart(record, self.submission.author).value)
        return any(type(value) is float and abs(value - stated.value) <= reach for value in values)

    def _is_required(self, record: Record, entry: Entry) -> bool:
        """By a check that the submission shows, if it shows one that needs the quantity.

        Or a design force without its partial factors would pass as one for serviceability.
        """
        needing = self._checks_on([record], entry)
        if any(check in self.submission.shown_checks for check in needing):
            return True
        alike = self.submission.by_node.get(entry.record.node, [])
        alike = [other for other in alike if self._is_same_place(other, entry.record)]
        shown_checks = self.submission.shown_checks
        return bool(needing) and not any(c in shown_checks for c in self._checks_on(alike, entry))

    def _checks_on(self, records: list[Record], entry: Entry) -> list[CheckResult]:
        wanted = dict(entry.claim.subject)
        after = reached(records, self.submission.users.get)
        checks = (self.checks[record] for record in after if record in self.checks)
        return [c for c in checks if all(wanted.get(k, i) == i for k, i in run_of(c).subject)]


class Omission(NamedTuple):
    """A check that the submission verifies, but not in the combination that governs it."""

    check: CheckResult
    utilisation_shown: float


def omissions(submission: Submission) -> Iterator[Omission]:
    """Of a check's sections, only the worst counts."""
    kinds, verified = submission.result.case.rulebook.vocabulary.kinds, _Verified(submission)
    checks = (c for c in submission.checks if c.combination and c.utilisation is not None)
    for same in grouped(
        (check for check in checks if check in submission.shown_checks),
        lambda check: (check.id, *(p for p in run_of(check).subject if kinds[p[0]].list_key)),
    ):
        worst = max(same, key=lambda check: check.utilisation or 0.0)
        highest = max(map(verified.utilisation, same))
        if highest < (worst.utilisation or 0.0) - VISIBLE:
            yield Omission(worst, highest)


class _Verified:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission

    @cached_property
    def _by_place(self) -> dict[object, list[Entry]]:
        return indexed(self.submission.entries, lambda entry: _place(entry.record))

    @cached_property
    def _behind_governing(self) -> dict[Record, None]:
        checks = (c for c in self.submission.checks if c in self.submission.shown_checks)
        return reached((shown(run_of(check).record) for check in checks), shown_uses)

    def utilisation(self, check: CheckResult) -> float:
        """The highest, by our values, in the combinations that the submission shows."""
        governing = shown(run_of(check).record)
        results = [
            entry.record.utilisation or 0.0
            for entry in self._by_place.get(_place(governing), ())
            if not entry.claim.outcome or COMBINATION in dict(entry.claim.subject)
        ]
        return max(results or self._from_its_sides(governing))

    def _from_its_sides(self, governing: Record) -> list[float]:
        """Demand and capacity are the governing ones, unless only others are submitted.

        One that governs another check of the submission, as the least N_Ed in shear, is for that.
        """
        sides = {used: self._by_place.get(_place(used), []) for used in governing.uses}
        others = {
            used: {combination_of(entry.record): entry.ours for entry in entries}
            for used, entries in sides.items()
            if entries and combination_of(used) and not any(used in e.twins for e in entries)
        }
        for used in list(others):
            if any(twin in self._behind_governing for e in sides[used] for twin in e.twins):
                del others[used]
        utilisations = []
        for combination in {name for values in others.values() for name in values}:
            codes = {
                used: constant(values.get(combination, next(iter(values.values()))))
                for used, values in others.items()
            }
            trial = Trial(self.submission.ours, codes, {governing, *codes})
            utilisations.append(counterpart(governing, trial).utilisation)
        known = [each for each in utilisations if each is not None]
        return known or [governing.utilisation or 0.0]


def _place(record: Record) -> object:
    return record.node, *(pair for pair in bindings_of(record) if pair[0] != COMBINATION)
