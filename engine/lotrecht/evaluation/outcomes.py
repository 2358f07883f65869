"""The outcomes: their words, and which is worse."""

from collections.abc import Iterable
from math import inf

from lotrecht.inputs.case import OUTCOMES
from lotrecht.messages import Text

OUTCOME_WORDS = {
    "pass": Text("erfüllt", "pass"),
    "fail": Text("nicht erfüllt", "fail"),
    "open": Text("offen", "open"),
    "out_of_scope": Text("außerhalb des Verfahrens", "out of scope"),
    "not_applicable": Text("entfällt", "not applicable"),
}


def severity(outcome: str, utilisation: float | None) -> tuple[int, float]:
    unknown = inf if outcome == "fail" else -1.0
    return OUTCOMES.index(outcome), unknown if utilisation is None else utilisation


def worst(outcomes: Iterable[str]) -> str:
    return max(outcomes, key=OUTCOMES.index, default="not_applicable")


def verdict_of(outcomes: Iterable[str]) -> str:
    """A case in which nothing was checked is open."""
    verdict = worst(outcomes)
    return "open" if verdict == "not_applicable" else verdict
