"""What a case carries along from the schedule that it was drafted or pasted from."""

from collections.abc import Iterable

from lotrecht.inputs.case_files.reading import CaseReading
from lotrecht.messages import Place, Problem, tr, verbatim

_UNREAD = tr("Not read from the schedule: {what}")
_SETTLE = tr("Enter what belongs in the check, and then delete this line.")

Lines = Iterable[tuple[str, Place]]


def read_carried(reading: CaseReading, notes: Lines, unread: Lines) -> None:
    reading.case.schedule_notes += [verbatim(text) for text, _ in notes]
    reading.problems += [Problem(at, _UNREAD.fill(what=text), _SETTLE) for text, at in unread]
