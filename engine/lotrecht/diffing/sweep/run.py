"""Picks the proof that an update hits hardest among the cases at hand, and sweeps around it."""

from collections.abc import Callable, Iterable

from lotrecht.diffing.sweep.axes import Range, axes_of
from lotrecht.diffing.sweep.report import SweepReport
from lotrecht.diffing.sweep.search import Search
from lotrecht.diffing.sweep.swept_proof import swept_proofs
from lotrecht.inputs.case import Case
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.results.sweep import Sweep

_NOTHING_TO_VARY = Problem(
    Place("--sweep"),
    tr(
        "No proof of these cases has a utilisation under both sides and depends on a changed "
        "rule and on the quantities named."
    ),
    tr("Name a case that has one."),
)


def sweep(
    cases: Iterable[list[Case]],
    changed: frozenset[str],
    ranges: list[Range],
    progress: Callable[[int, int], None],
) -> Sweep:
    candidates = (swept for before, after in cases for swept in swept_proofs(before, after))
    read = [(reading, swept) for swept in candidates if (reading := swept.at({}))]
    read.sort(key=lambda pair: (pair[0].loss or 0.0, pair[0].before), reverse=True)
    for _, swept in read:
        if axes := axes_of(swept, changed, ranges):
            return SweepReport(Search(swept, axes)).sweep(progress)
    raise InputError(_NOTHING_TO_VARY)
