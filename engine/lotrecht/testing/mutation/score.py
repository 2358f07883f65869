"""How many mutants were caught. An equivalent one counts as neither caught nor missed."""

from collections import Counter
from dataclasses import dataclass

from lotrecht.testing.mutation.mutants import CELL, KINDS
from lotrecht.testing.mutation.probe_runner import PUBLISHED
from lotrecht.testing.mutation.run import EQUIVALENT, MISSED, MutantResult


@dataclass(frozen=True)
class Score:
    mutants: int
    equivalent: int
    caught: int
    caught_by_published: int

    @property
    def counted(self) -> int:
        return self.mutants - self.equivalent


def scores(results: list[MutantResult]) -> dict[str, Score]:
    """Scores each kind of change to a formula, then all of them together, then table cells."""
    groups = {kind: [kind] for kind in KINDS if kind != CELL}
    groups |= {"formulas": list(groups), CELL: [CELL]}
    return {
        name: _score([f for f in results if f.mutant.kind in of]) for name, of in groups.items()
    }


def _score(results: list[MutantResult]) -> Score:
    statuses = Counter(result.status for result in results)
    caught = len(results) - statuses[EQUIVALENT] - statuses[MISSED]
    return Score(len(results), statuses[EQUIVALENT], caught, statuses[PUBLISHED])
