"""The outcomes: their words, and which is worse."""

from collections.abc import Iterable
from math import inf
from typing import Protocol, TypeVar

from lotrecht.messages import tr

OUTCOMES = ("not_applicable", "pass", "open", "out_of_scope", "fail")  # from best to worst
OUTCOME_WORDS = {
    "pass": tr("pass"),
    "fail": tr("fail"),
    "open": tr("open"),
    "out_of_scope": tr("out of scope"),
    "not_applicable": tr("not applicable"),
}


def severity(outcome: str, utilisation: float | None) -> tuple[int, float]:
    unknown = inf if outcome == "fail" else -1.0
    return OUTCOMES.index(outcome), unknown if utilisation is None else utilisation


class _Check(Protocol):
    @property
    def outcome(self) -> str: ...

    @property
    def utilisation(self) -> float | None: ...


_SomeCheck = TypeVar("_SomeCheck", bound=_Check)


def by_severity(checks: Iterable[_SomeCheck]) -> list[_SomeCheck]:
    """The governing check first: the worst outcome and, within it, the highest utilisation."""
    return sorted(checks, key=lambda c: severity(c.outcome, c.utilisation), reverse=True)


def worst(outcomes: Iterable[str]) -> str:
    return max(outcomes, key=OUTCOMES.index, default="not_applicable")


def verdict_of(outcomes: Iterable[str]) -> str:
    """A case in which nothing was checked is open."""
    verdict = worst(outcomes)
    return "open" if verdict == "not_applicable" else verdict
