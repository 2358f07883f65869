"""Finds the combination that a value belongs to, where it names none."""

from lotrecht.auditing.check_terms import terms_of
from lotrecht.auditing.judge import Judge
from lotrecht.auditing.omitted_combinations import behind_shown_checks, combinations_of
from lotrecht.auditing.submission import Entry, Submission
from lotrecht.evaluation.trail.order import combination_of, own_bindings
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import counterpart
from lotrecht.evaluation.values.walks import reached
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.rulebook.vocabulary import COMBINATION

_FARTHEST = 0.05  # spares the judging where a value plainly is of another size


def judged_in_their_combinations(submission: Submission) -> Judge:
    """Ties each deviation that names no combination to a required one in which it is right.

    One that is right in none goes to the nearest of those that govern the checks shown.
    That changes what follows from it, so the rest is judged again.
    """
    search = _Search(submission)
    while True:
        judge = Judge(submission)
        wrong = [e for e in submission.entries if judge.ruling(e).classification == "deviation"]
        # A value may seem to follow from one that is still tied to the wrong combination.
        found = search.homes(wrong, judge, ("agrees", "rounding"))
        found = found or search.homes(wrong, judge, ("follow_on",))
        found = found or search.nearest(wrong)
        found = found or search.homes(wrong, judge, ("alternative",))
        if not found:
            return judge
        submission.tie(found)


class _Search:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        self.kinds = submission.evaluation.case.rulebook.vocabulary.kinds
        self.checks = {check.record: check for check in submission.checks}
        self.tried: set[tuple[Entry, Record]] = set()

    def homes(
        self, entries: list[Entry], judge: Judge, classes: tuple[str, ...]
    ) -> dict[Entry, Record]:
        found = {e: home for e in entries if (home := self._home_of(e, judge, classes))}
        self.tried.update(found.items())
        return found

    def nearest(self, entries: list[Entry]) -> dict[Entry, Record]:
        """A greatest load that is raised to be safe is no wrong least load."""
        found = {e: home for e in entries if (home := self._nearest_to(e))}
        self.tried.update(found.items())
        return found

    def _nearest_to(self, entry: Entry) -> Record | None:
        if not combination_of(entry.record):
            return None
        candidates = self._candidates(entry)
        if all(record in entry.twins for record in candidates):
            return None
        checks = self.submission.routes.finder.checks_of(entry.claim.subject)
        behind = behind_shown_checks(self.submission, checks)
        governing = (record for record in candidates if record in behind)
        nearest = next((r for r in governing if self._is_required(r, entry)), None)
        return nearest if nearest and self._is_new(entry, nearest) else None

    def _home_of(self, entry: Entry, judge: Judge, classes: tuple[str, ...]) -> Record | None:
        is_any_size = "alternative" in classes  # an option may move a value far
        for record in self._candidates(entry):
            is_possible = self._is_new(entry, record) and (
                combination_of(record) if is_any_size else self._is_near(entry, record)
            )
            if is_possible and self._is_required(record, entry):
                ruling = judge.ruling(Entry(entry.claim, record, record.value, [record]))
                if ruling.classification in classes:
                    return record
        return None

    def _is_new(self, entry: Entry, record: Record) -> bool:
        return record not in entry.twins and (entry, record) not in self.tried

    def _candidates(self, entry: Entry) -> list[Record]:
        """The nearest first. None for a utilisation, which speaks for all unless it names one."""
        claim = entry.claim
        is_number = entry.record.node.quantity and type(claim.stated.value) is float
        if not is_number or COMBINATION in dict(claim.subject):
            return []
        member = entry.record.key[0]  # sifts out the other walls quickly
        is_listed = any(i == member and self.kinds[kind].list_key for kind, i in claim.subject)
        records = [
            record
            for node, records in self.submission.by_node.items()
            if node.name == claim.name
            for record in records
            if record.key[0] == member or not is_listed
            if self._is_same_place(record, entry.record)
        ]
        return sorted(records, key=lambda record: abs(record.value - claim.stated.value))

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
        if self._is_refused(record, entry):
            return False
        needing = self._checks_on([record], entry)
        if any(check in self.submission.shown_checks for check in needing):
            return True
        alike = self.submission.by_node.get(entry.record.node, [])
        alike = [other for other in alike if self._is_same_place(other, entry.record)]
        shown_checks = self.submission.shown_checks
        return bool(needing) and not any(c in shown_checks for c in self._checks_on(alike, entry))

    def _is_refused(self, record: Record, entry: Entry) -> bool:
        """The demand of a check without a submitted utilisation is in a combination of that check.

        It is all that the submission shows of it, whatever else may rest on the quantity.
        """
        shown_checks, claim = self.submission.shown_checks, entry.claim
        comparing = [
            check
            for check in self.submission.routes.finder.checks_of(claim.subject)
            if check.combination and check in shown_checks and claim.name in terms_of(check).names
        ]
        if any(combination_of(record) in (None, *combinations_of(check)) for check in comparing):
            return False
        return any(
            all(claim.outcome for claim in shown_checks.claims_on(check, [check.id]))
            for check in comparing
        )

    def _checks_on(self, records: list[Record], entry: Entry) -> list[CheckRun]:
        wanted = dict(entry.claim.subject)
        after = reached(records, self.submission.users.get)
        checks = (self.checks[record] for record in after if record in self.checks)
        return [c for c in checks if all(wanted.get(k, i) == i for k, i in c.subject)]
