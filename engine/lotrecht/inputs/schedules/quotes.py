"""Quotes cells. No text is ever cut: the decisive words tend to stand last."""

from collections.abc import Sequence

from lotrecht.inputs.schedules.free_text import may_bear_on_a_wall
from lotrecht.messages import Text, tr

_MOST_TEXTS = 200
_WITH_OTHERS = tr("{note}; besides, {count} other texts without a digit or a known word")


def quoted(texts: Sequence[str], is_line: bool) -> str:
    """A line keeps its repetitions, by which one tells its columns."""
    return " | ".join(texts if is_line else dict.fromkeys(texts))


def sifted(texts: Sequence[str], note: Text) -> tuple[Sequence[str], Text]:
    """Of a huge range, the texts that may matter, and the note with a count of the others."""
    distinct = dict.fromkeys(texts)
    if len(distinct) <= _MOST_TEXTS:
        return texts, note
    kept = list(filter(may_bear_on_a_wall, distinct))
    others = len(distinct) - len(kept)
    return kept, _WITH_OTHERS.fill(note=note, count=others) if others else note
