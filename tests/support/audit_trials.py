"""Audits made-up submissions, and notes what the audit made of each."""

from random import Random
from typing import NamedTuple

from lotrecht import audit
from lotrecht.formulas.numerics import equal
from support.submissions import Author, Habit, some_calculation, some_mistake

CARRIED = (0.0, 0.5, 1.0)  # the share of printed values that an author goes on with
_SAMPLES = (0.0, 1.0, 0.5, 0.5, 0.5, 0.5)


class Outcome(NamedTuple):
    file: str
    slip: str
    deviations: list
    is_located: bool = False  # at the first printed value affected
    is_named: bool = False  # kind and step among the causes
    has_cause: bool = False
    is_option: bool = False  # the slip amounts to an alternative that the norm permits


def correct_submission(seed, files):
    random = Random(seed)
    while True:
        calculation = some_calculation(random, files)
        author = Author(
            calculation, Habit.some(random, calculation), random, random.choice(CARRIED)
        )
        if author.is_complete:
            found = audit(author.submission(calculation.case))
            return Outcome(calculation.case.file, "", found.deviations)


def slipped_submission(seed, files, kind):
    random = Random(seed)
    while True:
        calculation = some_calculation(random, files)
        habit = Habit.some(random, calculation)
        if mistake := some_mistake(random, calculation, habit, kind):
            state, carried = random.random(), random.choice(CARRIED)
            author = Author(calculation, habit, Random(state), carried, mistake)
            twin = Author(calculation, habit, Random(state), carried)
            first = author.is_complete and _first_affected(author, twin)
            if first and _exceeds_rounding(first, author, calculation, random):
                return _outcome(calculation.case, author, author.claims[first], mistake.slip)


def _first_affected(author, twin):
    changed = (a for a, value in author.exact.items() if not equal(value, twin.exact.get(a)))
    return next(changed, None)


def _exceeds_rounding(address, author, calculation, random):
    """By more than a last digit and twice the scatter among careful authors of the same habit."""
    careful = (Author(calculation, author.habit, random, carried) for carried in _SAMPLES)
    values = [each.exact[address] for each in careful if address in each.exact]
    if not values:
        return False
    reach = 2 * author.prints[address].half_digit + 2 * (max(values) - min(values))
    return min(abs(author.exact[address] - value) for value in values) > reach


def _outcome(case, author, claim, slip):
    found = audit(author.submission(case))
    first = next(f for f in found.findings if (f.subject, f.quantity) == (claim.label, claim.name))
    is_located = first.classification == "deviation"
    causes = {(cause.kind, cause.quantity) for cause in first.causes}
    return Outcome(
        case.file,
        slip.kind,
        found.deviations,
        is_located,
        is_named=is_located and (slip.kind, slip.node.name) in causes,
        has_cause=is_located and bool(causes),
        is_option=first.classification == "alternative",
    )
