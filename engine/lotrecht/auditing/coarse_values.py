"""Values with so few digits that their rounding makes a check look clearly better than it is."""

from collections.abc import Iterable
from math import inf
from typing import Any

from lotrecht.auditing.causes import is_cut_off
from lotrecht.auditing.rounding import Rounding
from lotrecht.auditing.submission import Submission, Submitted
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, constant, counterpart
from lotrecht.evaluation.values.walks import reached
from lotrecht.formulas.compiler import Code
from lotrecht.inputs.values import Stated

_FINE = 0.01  # of the value: three digits are always finer, however sensitive a check is to them
_MOST_FLATTERY = 0.03  # of a utilisation
_LEAST_FLATTERY = 0.01  # two decimals may cost a low utilisation its last digit


def is_far_below(utilisation: float | None, right: float | None) -> bool:
    """Tell whether a utilisation is lower than few digits can excuse."""
    if utilisation is None or right is None:
        return False
    return right - utilisation > max(_MOST_FLATTERY * utilisation, _LEAST_FLATTERY)


def is_rough(stated: Stated, right: Any) -> bool:
    """Tell whether a number is off by over 1 %, yet by less than its last digit."""
    is_number = type(stated.value) is type(right) is float
    return is_number and _FINE * abs(right) < abs(stated.value - right) < 2 * stated.half_digit


def coarse_values(submission: Submission) -> set[Submitted]:
    """Return the values whose rounding lowers a utilisation by over 3 %, alone or together."""
    inputs = Rounding(submission.ours)
    rough = [entry for entry in submission.entries if _is_moved(entry, submission, inputs)]
    alone = {entry: _as_printed([entry], submission) for entry in rough}
    carried = {entry: _is_carried_on(entry, alone[entry], submission) for entry in rough}
    found = set(filter(_is_a_utilisation_cut_short, submission.entries))
    for check in submission.checks if rough else ():
        record = check.record
        # Where no later value tells, an author who shows the check is taken at the printed word.
        is_shown = check in submission.shown_checks
        used = (e for e in rough if (is_shown if carried[e] is None else carried[e]))
        flattering = [entry for entry in used if _lowers(alone[entry], record)]
        together = counterpart(record, _as_printed(flattering, submission))
        if is_far_below(together.utilisation, record.utilisation):
            found.update(flattering)
    return found


def _lowers(trial: Trial, check: Record) -> bool:
    return (counterpart(check, trial).utilisation or inf) < (check.utilisation or 0.0)


def _is_a_utilisation_cut_short(entry: Submitted) -> bool:
    stated, ours = entry.claim.stated, entry.ours
    if entry.record.node.quantity or not is_cut_off(stated, ours) or stated.is_print_of(ours):
        return False
    return is_far_below(stated.value, ours)


def _is_moved(entry: Submitted, submission: Submission, inputs: Rounding) -> bool:
    """Tell whether rounding moved a value by over 1 %, beyond what rounded inputs explain."""
    stated, ours = entry.claim.stated, entry.ours
    if not (entry.record.node.quantity and type(stated.value) is type(ours) is float):
        return False
    fine = _FINE * abs(ours)
    is_off = fine < min(abs(stated.value - ours), 2 * stated.half_digit)
    if not (is_off and is_rough(stated, submission.from_submitted(entry))):
        return False
    band = inputs.band(entry.record)
    return bool(abs(stated.value - ours - band.middle) > band.radius + fine)


def _as_printed(entries: Iterable[Submitted], submission: Submission) -> Trial:
    """Put in each value with its own rounding alone, without any error before it."""
    codes: dict[Record, Code] = {}
    for entry in entries:
        value, by_rule = entry.claim.stated.value, submission.from_submitted(entry)
        code = constant(value * entry.ours / by_rule if by_rule else value)
        codes |= dict.fromkeys(entry.twins, code)
    return Trial(submission.ours, codes, reached(codes, submission.users.get))


def _is_carried_on(entry: Submitted, moved: Trial, submission: Submission) -> bool | None:
    """Tell whether later values follow the printed number. None if they do not show it."""
    printed = {twin for other in submission.entries if other is not entry for twin in other.twins}
    nearest = reached(entry.twins, lambda r: None if r in printed else submission.users.get(r))
    answers = []
    for later in submission.entries:
        if (
            later is entry
            or later.claim.outcome
            or counterpart(later.record, moved) is later.record
        ):
            continue
        stated, value = later.claim.stated, later.read(counterpart(later.record, moved))
        own = submission.from_submitted(later)
        if not (type(stated.value) is type(value) is type(later.ours) is type(own) is float):
            continue
        if not value or abs(value - later.ours) <= _FINE * abs(value):
            continue
        if stated.is_print_of(later.ours) and not stated.is_print_of(value):
            answers.append(False)
        elif later.record in nearest:  # further on, the author's other errors blur the answer
            exact, miss = own * later.ours / value, abs(stated.value - own)
            if not (stated.is_print_of(own) and stated.is_print_of(exact)):
                reach = stated.half_digit + _FINE * abs(own)
                answers.append(miss <= reach and miss < abs(stated.value - exact))
    return any(answers) if answers else None
