"""`walls: FILE`: a schedule that stands in for the list of a case."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lotrecht.documents.nodes import Mapping, Node, Scalar, Sequence
from lotrecht.documents.text import read_bytes
from lotrecht.inputs.case_files.reading import CaseReading
from lotrecht.messages import Unreadable, tr

# Takes a path as the case writes it, and gives the name for messages and the content.
OpenFile = Callable[[str], tuple[str, bytes]]


class LinkedWalls(NamedTuple):
    walls: Sequence
    given: Mapping
    submitted: Mapping


def files_beside(case: Path) -> OpenFile:
    def open_file(written: str) -> tuple[str, bytes]:
        path = case.parent / written.strip('"').replace("\\", "/")
        try:
            found = path.is_file()
        except OSError:
            found = False
        if not found:
            cause = tr("The schedule '{path}' is missing.").fill(path=path)
            mend = tr("The path starts at the case's folder.")
            raise Unreadable(cause, mend)
        return str(path), read_bytes(path)

    return open_file


def no_files(written: str) -> tuple[str, bytes]:
    raise Unreadable(
        tr("A case without a folder cannot refer to '{written}'.").fill(written=written),
        tr("Import the schedule."),
    )


def read_linked(
    reading: CaseReading, name: str, content: bytes, shared: Node | None
) -> LinkedWalls:
    from lotrecht.inputs.schedules.reader import read_schedule

    case = reading.case
    case.schedule = name
    case.digest = hashlib.sha256(case.digest.encode() + content).hexdigest()
    words = shared.items if isinstance(shared, Mapping) else ()
    meanings = (each for word in words for each in case.rulebook.vocabulary.meanings(word))
    draft = read_schedule(name, content, case.rulebook, {q.name for each in meanings for q in each})
    reading.problems += draft.faults
    case.schedule_notes += draft.notes
    walls = {}
    for wall, origin in draft.walls.items():
        walls[wall] = Mapping(origin.place)
        walls[wall].put("id", Scalar(wall, origin.place), origin.place)
    start = next(iter(draft.walls.values())).place
    linked = LinkedWalls(Sequence(start, [*walls.values()]), Mapping(start), Mapping(start))
    for entry in draft.entries:
        values, place = walls[entry.wall], entry.origin.place
        if entry.submitted or entry.within:
            section = linked.submitted if entry.submitted else linked.given
            values = _part(section, entry.subject, values)
        values.put(entry.name, Scalar(entry.text, place, decimal_mark=","), place)
    return linked


def _part(section: Mapping, subject: str, wall: Mapping) -> Mapping:
    if subject not in section.items:
        section.put(subject, Mapping(wall.place), wall.place)
    part = section.items[subject]
    assert isinstance(part, Mapping)
    return part
