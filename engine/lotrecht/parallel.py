"""Works through many files on all cores. One bad file does not stop the rest."""

import gc
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from time import monotonic
from typing import TypeVar

from lotrecht.messages import InputError, Place, Problem, tr

_Outcome = TypeVar("_Outcome")
_Numbered = tuple[int, _Outcome | InputError]
_MOST_ON_WINDOWS = 61
_BATCHES_PER_PROCESS = 40  # few enough that handing them out costs nothing


@dataclass(frozen=True)
class Workers:
    """By default this process alone: others would run an unguarded calling script again."""

    count: int = 1
    progress: Callable[[int, int], None] = lambda done, total: None
    patience: float = 0.5  # seconds of work before it pays to start processes

    def each(
        self, work: Callable[[Path], _Outcome], paths: Sequence[Path]
    ) -> list[_Outcome | InputError]:
        """In the order of the paths. `work` and what it returns must be fit for pickling."""
        outcomes: dict[int, _Outcome | InputError] = {}
        guarded = partial(_guarded, work, len(paths) > 1)
        for number, outcome in self._as_finished(guarded, paths):
            outcomes[number] = outcome
            self.progress(len(outcomes), len(paths))
        return [outcomes[number] for number in range(len(paths))]

    def _as_finished(
        self, work: Callable[[Path], _Outcome | InputError], paths: Sequence[Path]
    ) -> Iterator[_Numbered[_Outcome]]:
        start = monotonic()
        for number, path in enumerate(paths):
            count = min(self.count, len(paths) - number, _MOST_ON_WINDOWS)
            if count > 1 and monotonic() - start >= self.patience:
                yield from _in_processes(work, dict(enumerate(paths[number:], number)), count)
                return
            yield number, work(path)


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def _in_processes(
    work: Callable[[Path], _Outcome | InputError], paths: dict[int, Path], count: int
) -> Iterator[_Numbered[_Outcome]]:
    from concurrent.futures import ProcessPoolExecutor, as_completed
    from concurrent.futures.process import BrokenProcessPool
    from multiprocessing import get_context

    # Windows can only spawn. Doing so everywhere leaves one way to go wrong, and tests it.
    pool = ProcessPoolExecutor(count, get_context("spawn"), gc.set_threshold, gc.get_threshold())
    lost = dict(paths)
    try:
        numbered = list(paths.items())
        size = 1 + len(numbered) // (count * _BATCHES_PER_PROCESS)
        batches = (numbered[start : start + size] for start in range(0, len(numbered), size))
        for future in as_completed([pool.submit(_batch, work, batch) for batch in batches]):
            if not isinstance(future.exception(), BrokenProcessPool):
                for number, outcome in future.result():
                    del lost[number]
                    yield number, outcome
    except BrokenProcessPool:
        pass
    finally:
        pool.shutdown(cancel_futures=True)
    # A process that dies, as for lack of memory, takes the whole pool with it.
    for number, path in lost.items():
        if len(paths) > 1:
            yield from _in_processes(work, {number: path}, 1)
        else:
            yield number, _broken(path, BrokenProcessPool())


def _batch(
    work: Callable[[Path], _Outcome], paths: list[tuple[int, Path]]
) -> list[tuple[int, _Outcome]]:
    return [(number, work(path)) for number, path in paths]


def _guarded(
    work: Callable[[Path], _Outcome], has_company: bool, path: Path
) -> _Outcome | InputError:
    try:
        return work(path)
    except InputError as error:
        return error
    except Exception as error:
        if not has_company:
            raise
        return _broken(path, error)


def _broken(path: Path, error: Exception) -> InputError:
    cause = tr("Lotrecht broke down on this file: {error!r}.").fill(error=error)
    mend = tr("Please report it, with the file.")
    return InputError(Problem(Place(str(path)), cause, mend))
