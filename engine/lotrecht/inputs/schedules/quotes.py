"""Quotes cells, row by row. No text is ever cut: the decisive words tend to stand last."""

from collections import Counter
from collections.abc import Sequence
from functools import cache

from lotrecht.inputs.schedules.free_text import may_bear_on_a_wall
from lotrecht.messages import Text, tr

Texts = tuple[str, ...]  # of one row

_MOST_ROWS = 200
_WITH_OTHERS = tr("{note}; besides, {count} other rows without a digit or a known word")


def quoted(rows: Sequence[Texts]) -> str:
    """Only whole rows that are alike are counted rather than repeated."""
    counts = Counter(rows)
    between = " // " if any(len(row) > 1 for row in counts) else " | "
    return between.join(" | ".join(row) + f" ({n}×)" * (n > 1) for row, n in counts.items())


def worth_quoting(rows: Sequence[Texts], note: Text) -> tuple[Sequence[Texts], Text]:
    """Of very many rows, keep those that may affect a wall, and count the others in the note."""
    if len(set(rows)) <= _MOST_ROWS:
        return rows, note
    may_matter = cache(may_bear_on_a_wall)
    kept = [row for row in rows if any(map(may_matter, row))]
    others = len(rows) - len(kept)
    return kept, _WITH_OTHERS.fill(note=note, count=others) if others else note
