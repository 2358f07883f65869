"""Splits a printout into positions (`Pos. W1`), and finds the profile for each."""

import re
from collections.abc import Iterator
from itertools import count, pairwise
from typing import NamedTuple

from lotrecht.inputs.names import is_reserved
from lotrecht.inputs.printouts.notation import normalised, squeezed
from lotrecht.inputs.printouts.position import PrintedLine
from lotrecht.inputs.printouts.profile import Profile
from lotrecht.rulebook.vocabulary import Vocabulary

_HEADING = re.compile(
    r"(?i:Pos\b\.?|Position\b)(?:-?Nr\b\.?)?[\s:]*((?:[A-Z]{1,3} )?[\w./-]*[0-9](?:[\w./-]*\w)?)"
)
# A German compound ends with what the thing is: Dachgeschosswand is a wall, Wandträger is none.
_WALL = "wand|wände|mauerwerk|pfeiler|walls?|masonry|pier"
_OTHER = (
    "decken?|platten?|balken|unterzug|überzug|träger|stützen?|fundamente?|dach|sparren|pfetten?"
    "|treppen?|sturz|balkon|slab|beam|column|footing|roof|stairs?|lintel"
)
_MEMBER = re.compile(rf"(?:({_WALL})|{_OTHER})\b", re.IGNORECASE)
_NO_MASONRY = re.compile("(?<!poren)(?<!leicht)beton|holz|concrete|timber", re.IGNORECASE)


class PositionLines(NamedTuple):
    wall: str  # empty for the lines before the first position
    lines: list[PrintedLine]
    profile: Profile


def split_into_positions(
    lines: list[PrintedLine], profiles: list[Profile], vocabulary: Vocabulary
) -> Iterator[PositionLines]:
    """Leaves out the positions that are no masonry wall."""
    named = _by_heading(lines)
    free = (f"W{number}" for number in count(1) if f"W{number}" not in named)
    for name, own in named.items():
        text = squeezed("".join(line.text for line in own))
        profile = next(p for p in profiles if _recognises(p, text))
        is_recognised = bool(profile.model.recognise)
        if not name and len(named) > 1 and not is_recognised:
            yield PositionLines("", own, profile)
        elif not name or is_recognised or _is_wall(own):
            for number, part in enumerate(_split_into_walls(own, profile), 1):
                wall = f"{name}-{number}" if name and number > 1 else name
                is_usable = wall and not is_reserved(vocabulary, wall)
                yield PositionLines(wall if is_usable else next(free), part, profile)


def _by_heading(lines: list[PrintedLine]) -> dict[str, list[PrintedLine]]:
    """Gathers the lines by position. A heading may recur, as on each page or in the contents."""
    named: dict[str, list[PrintedLine]] = {"": []}
    name = ""
    for line in lines:
        # `Pos. D1: n_Gk = 20 kN/m` hands a load on, and starts no position.
        if "=" not in line.text and (heading := _HEADING.match(line.text)):
            name = heading[1]
            line.taken.append(heading.span(1))
        named.setdefault(name, []).append(line)
    return named


def _recognises(profile: Profile, text: str) -> bool:
    return all(squeezed(normalised(phrase)) in text for phrase in profile.model.recognise)


def _is_wall(lines: list[PrintedLine]) -> bool:
    """A slab has a thickness and a length too. The first member that is named decides."""
    for line in lines:
        if member := _MEMBER.search(line.text):
            return bool(member[1]) and not _NO_MASONRY.search(line.text, 0, member.end())
    return True


def _split_into_walls(lines: list[PrintedLine], profile: Profile) -> list[list[PrintedLine]]:
    opening = profile.model.new_wall and squeezed(normalised(profile.model.new_wall))
    starts = [i for i, line in enumerate(lines) if opening and squeezed(line.text) == opening]
    return [lines[start:end] for start, end in pairwise([0, *starts[1:], len(lines)])]
