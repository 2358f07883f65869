"""What a drafted case still lacks."""

from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from lotrecht.garbage_collector import collector_paused
from lotrecht.grouping import grouped, indexed
from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.draft_text import case_text
from lotrecht.inputs.numbers import split_number
from lotrecht.masonry.forms import PROOF_OF_EVERY_WALL
from lotrecht.messages import InputError, Problem
from lotrecht.results.notices import Missing
from lotrecht.results.result import Result
from lotrecht.rulebook.book import Rulebook

# Finding what a wall lacks costs several times as much as checking a complete one.
_ALWAYS_TRIED, _THEN_ONE_IN = 50, 50


class Lacks(NamedTuple):
    missing: list[Missing]
    problems: tuple[Problem, ...]  # why the draft is no valid case yet, such as an undefined type


def lacks_of(draft: Draft, rulebook: Rulebook) -> Lacks:
    """Of many walls with the same kinds of input, a sample is checked and stands for the rest."""
    try:
        case = _case_of(draft, rulebook)
    except InputError as error:
        once_each = {problem.cause: problem for problem in error.problems}
        return Lacks([], tuple(once_each.values()))
    groups = _walls_alike(draft)
    in_turn = [wall for walls in zip_longest(*groups) for wall in walls if wall]
    tried = set(in_turn[: _ALWAYS_TRIED + len(in_turn) // _THEN_ONE_IN])
    if len(tried) < len(draft.walls):
        walls = {wall: origin for wall, origin in draft.walls.items() if wall in tried}
        entries = [entry for entry in draft.entries if not entry.wall or entry.wall in tried]
        case = _case_of(replace(draft, walls=walls, entries=entries), rulebook)
    result = Result(case)
    if not result.proofs and PROOF_OF_EVERY_WALL in rulebook.proofs:
        result = Result(replace(case, verify=(PROOF_OF_EVERY_WALL,)))
    untried_like = {first: [w for w in others if w not in tried] for first, *others in groups}
    return Lacks(
        [same for each in result.missing for same in _with_untried_walls(each, untried_like)], ()
    )


def _case_of(draft: Draft, rulebook: Rulebook) -> Case:
    with collector_paused():
        return parse_case(case_text(draft, "en", with_unsettled=False), draft.file, rulebook)


def _walls_alike(draft: Draft) -> list[list[str]]:
    """Groups the walls that differ only in their numbers. The largest group comes first."""
    inputs = indexed((entry for entry in draft.entries if not entry.submitted), lambda e: e.wall)

    def shape(wall: str) -> frozenset[tuple[str, str, str]]:
        entries = inputs.get(wall, ())
        return frozenset(
            (e.name, e.within, "" if split_number(e.text) else e.text) for e in entries
        )

    return sorted(grouped(draft.walls, shape), key=len, reverse=True)


def _with_untried_walls(missing: Missing, untried_like: dict[str, list[str]]) -> list[Missing]:
    wall = missing.subject
    while wall and wall not in untried_like:  # an id may itself hold a slash
        wall = wall.rpartition("/")[0]
    within = missing.subject[len(wall) :]
    others = untried_like.get(wall, ())
    return [missing, *(Missing(other + within, *missing[1:]) for other in others)]
