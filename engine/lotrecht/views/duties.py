"""What every report says of the members' duties, and of how much of them the case asks for."""

from typing import NamedTuple

from lotrecht.content.wording import shortened
from lotrecht.grouping import grouped
from lotrecht.messages import Text, joined, tr
from lotrecht.results.result import DutyResult, Result

DUTIES = tr("Duties")
STATES = {  # the most urgent first
    "failed": tr("failed"),
    "open": tr("open"),
    "left_out": tr("left out"),
    "verified": tr("verified"),
    "waived": tr("waived"),
    "not_covered": tr("not covered"),
}
OUTCOME_OF_STATE = {"failed": "fail", "open": "open", "verified": "pass", "waived": "pass"}
_PARTIAL = tr("Partial check. Left out: {duties}.")
_FAILS = tr("WARNING: fails outside the scope of this check: {duty} ({members}).")


class DutyRow(NamedTuple):
    members: list[str]
    title: Text
    state: str
    proofs: list[str]


def duty_rows(result: Result) -> list[DutyRow]:
    """Members that share a duty and its state share a row."""
    groups = grouped(result.duties, lambda duty: (duty.id, duty.state))
    return [
        DutyRow([duty.subject for duty in same], same[0].title, same[0].state, _proofs(same))
        for same in sorted(groups, key=lambda same: list(STATES).index(same[0].state))
    ]


def _proofs(duties: list[DutyResult]) -> list[str]:
    return list(dict.fromkeys(proof.id for duty in duties for proof in duty.proofs))


def failing_outside(result: Result) -> list[DutyResult]:
    return [duty for duty in result.duties if duty.state == "failed" and not duty.is_asked]


def left_out(result: Result) -> list[DutyResult]:
    return [duty for duty in result.duties if not duty.is_asked and duty.state != "not_covered"]


def partial_note(result: Result) -> Text | None:
    titles = dict.fromkeys(duty.title for duty in left_out(result))
    return _PARTIAL.fill(duties=joined(titles, " · ")) if titles else None


def warnings(result: Result) -> list[Text]:
    return [
        _FAILS.fill(duty=same[0].title, members=shortened(duty.subject for duty in same))
        for same in grouped(failing_outside(result), lambda duty: duty.id)
    ]
