"""How many mutants were caught. Those proved equivalent count on neither side."""

from collections import Counter
from dataclasses import dataclass

from lotrecht.testing.mutation.mutants import CELL, KINDS
from lotrecht.testing.mutation.run import EQUIVALENT, MISSED, Fate
from lotrecht.testing.mutation.witness import PUBLISHED


@dataclass(frozen=True)
class Score:
    mutants: int
    equivalent: int
    caught: int
    caught_by_published: int

    @property
    def counted(self) -> int:
        return self.mutants - self.equivalent


def scores(fates: list[Fate]) -> dict[str, Score]:
    """Of each kind; then of `formulas`, which are all of them; and apart from those, of cells."""
    groups = {kind: [kind] for kind in KINDS if kind != CELL}
    groups |= {"formulas": list(groups), CELL: [CELL]}
    return {name: _score([f for f in fates if f.mutant.kind in of]) for name, of in groups.items()}


def _score(fates: list[Fate]) -> Score:
    statuses = Counter(fate.status for fate in fates)
    caught = len(fates) - statuses[EQUIVALENT] - statuses[MISSED]
    return Score(len(fates), statuses[EQUIVALENT], caught, statuses[PUBLISHED])
