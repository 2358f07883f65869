"""Writes files. No other module does."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import sleep

from lotrecht.documents.system_errors import reason_for
from lotrecht.messages import InputError, Place, Problem, tr

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)  # seconds


def write_new(path: Path, content: bytes, make_folder: bool = False) -> None:
    """Write a file that the user goes on to edit. An existing file is never touched."""
    try:
        if make_folder:
            path.parent.mkdir(exist_ok=True)
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        cause = tr("The file exists.")
        mend = tr("Choose another name.")
        raise InputError(Problem(Place(str(path)), cause, mend)) from None
    except OSError as error:
        raise unwritable(str(path), error) from None


def write_replacing(path: Path, content: bytes) -> None:
    """Write a file that can be made again. The old one stays until the new one is complete."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    try:
        draft.write_bytes(content)
        _with_retries(lambda: draft.replace(path))
    except OSError as error:
        with suppress(OSError, ValueError):
            _with_retries(draft.unlink)
        raise unwritable(str(path), error) from None


def _with_retries(step: Callable[[], object]) -> None:
    """On Windows a virus scanner holds each new file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            step()
            return
        sleep(pause)
    step()


def unwritable(name: str, error: OSError) -> InputError:
    cause = tr("The file cannot be written: {why}.").fill(why=reason_for(error))
    mend = tr("Check the folder, and close the file in other programs.")
    return InputError(Problem(Place(name), cause, mend))
