"""Python exits with 1 on a crash, which here would mean that a proof fails.

This imports no library, so that it still works where one of them is the cause.
"""

import gc
import os
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress

from lotrecht.messages import Text

NO_RESULT, INTERRUPTED = 2, 130
_OUT_OF_MEMORY = Text(
    "Der Arbeitsspeicher reicht nicht; es gibt kein Ergebnis. Teilen Sie die Eingabe auf.",
    "There is not enough memory, and so no result. Split the input.",
)
_BROKE_DOWN = Text(
    "Lotrecht ist abgestürzt; es gibt kein Ergebnis. Bitte melden Sie das mit der Eingabe: {what}",
    "Lotrecht broke down, and there is no result. Please report it, with the input: {what}",
)


def never_as_a_verdict(run: Callable[[], None]) -> None:
    # Out of memory, each open generator would print a traceback. A builtin needs no frame.
    sys.unraisablehook = bool
    try:
        run()
        return
    except SystemExit as leaving:
        crash = _crash_behind(leaving)
        if crash is None:
            raise
    except BaseException as error:  # a panic in a native library is no `Exception`
        crash = error
    if isinstance(crash, KeyboardInterrupt):
        raise SystemExit(INTERRUPTED)
    with suppress(Exception):
        _report(crash)
    raise SystemExit(NO_RESULT)


def _crash_behind(leaving: SystemExit) -> BaseException | None:
    """typer turns some errors into an exit with 1, and only its own `Exit` is a verdict."""
    behind = leaving.__context__
    if leaving.code != 1 or type(behind).__name__ == "Exit":
        return None
    if behind is not None and type(behind).__name__ == "Abort":
        return behind.__context__ or behind
    return behind or leaving


def _report(crash: BaseException) -> None:
    """In both languages, as the crash may come before the options are read."""
    if isinstance(crash, MemoryError):
        traceback.clear_frames(crash.__traceback__)
        gc.collect()
        message = _OUT_OF_MEMORY
    else:
        frames = traceback.extract_tb(crash.__traceback__)[-1:]
        where = "".join(f" ({os.path.split(f.filename)[1]}:{f.lineno})" for f in frames)
        message = _BROKE_DOWN.fill(what=f"{crash!r:.300}{where}")
    print(*message, sep="\n", file=sys.stderr, flush=True)
