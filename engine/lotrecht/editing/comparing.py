"""The open case under another edition."""

from functools import lru_cache
from pathlib import Path

from lotrecht.diffing.differ import diff_of_case
from lotrecht.diffing.sides import RuleSet
from lotrecht.editing import choices
from lotrecht.results.diff import Diff
from lotrecht.results.result import Result
from lotrecht.rulebook.norms import Edition


def offered(result: Result) -> list[Edition]:
    """The other editions and the rivals of the norms that the result rests on."""
    used = result.norms
    return [
        edition
        for edition in choices.editions(result.case.rulebook)
        if edition not in used
        and any(edition.norm == own.norm or edition.is_rival_of(own) for own in used)
    ]


@lru_cache(maxsize=1)
def compared(result: Result, edition: str) -> Diff:
    packs = tuple(Path(pack.path) for pack in result.case.rulebook.packs)
    return diff_of_case(result.case, RuleSet(packs, (edition,)))
