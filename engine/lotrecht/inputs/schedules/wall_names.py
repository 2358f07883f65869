"""Finds out whether a text names a wall, be it one of the schedule or a new one."""

import re
from collections.abc import Collection
from itertools import accumulate

from lotrecht.inputs.schedules.words import key_of
from lotrecht.inputs.trade_words import ID_WORDS

_WORD = re.compile(r"[^\W_]+")
_WORDS_OF_AN_ID = 5
_STEM = re.compile(r"(\D{1,6})\d{1,4}[a-z]?")
# `KW 12` is a week, and `PKW 2` a car.
_USUAL_ID = re.compile(
    r"\b(?![PL]?KW )(?:[A-Z]{0,3}W|P|Wand|Wall|Pfeiler|Pos\.?)[-_. ]?\d+(?:\.\d+)*"
)
_CALLED_A_WALL = re.compile(r"(?:(?<!auf)wand|\bwall|pfeiler)\b", re.IGNORECASE)
_ID_HEADINGS = {*ID_WORDS} - {"name"}  # which mostly heads people


class WallNames:
    def __init__(self, walls: Collection[str]) -> None:
        self._walls = {_spelling("".join(_WORD.findall(wall))) for wall in walls}
        self._stems = {found[1] for wall in walls if (found := _STEM.fullmatch(wall))}

    def are_in(self, text: str) -> bool:
        """An id, a word such as `Nordwand` or a heading of ids counts. A bare number does not."""
        if _USUAL_ID.search(text) or _CALLED_A_WALL.search(text):
            return True
        if key_of(text) in _ID_HEADINGS and not text.endswith(":"):
            return True
        words = _WORD.findall(text)
        runs = (accumulate(words[at : at + _WORDS_OF_AN_ID]) for at in range(len(words)))
        names = (name for run in runs for name in run if not name.isdigit())
        if any(_spelling(name) in self._walls for name in names):
            return True
        return any(stem and stem[1] in self._stems for stem in map(_STEM.fullmatch, [text, *words]))


def without_ids(text: str) -> str:
    """Remove the ids of walls, so that the 2 of `Wand 2` is not taken for a value."""
    return _USUAL_ID.sub("", text)


def _spelling(name: str) -> str:
    """`w2` is wall `W2`, but the index `a` is not wall `A`."""
    return name if name.isalpha() else name.casefold()
