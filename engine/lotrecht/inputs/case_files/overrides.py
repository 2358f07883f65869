"""What the command line changes in a case: `--set NAME=VALUE` and `--norm`."""

from collections.abc import Iterable

from lotrecht.documents.nodes import KEEP_ONE
from lotrecht.inputs.case_files.reading import CaseReading, refuse_repeat
from lotrecht.inputs.names import Subjects, can_be_given, find_quantity
from lotrecht.inputs.values import Stated
from lotrecht.messages import Place, Unreadable, tr
from lotrecht.rulebook.book import Chapter
from lotrecht.rulebook.selection import find_edition, replacing


def apply_settings(reading: CaseReading, settings: Iterable[tuple[str, str]]) -> None:
    """`t` replaces the value for every subject, `W1.t` for one."""
    case = reading.case
    subjects = Subjects(case)
    done: dict[object, Stated] = {}
    # The general ones first, so that they do not wipe out the particular.
    for word, text in sorted(settings, key=lambda setting: "." in setting[0]):
        place = Place(f"{word}={text}")
        with reading.at(place):
            label, dot, word = word.rpartition(".")
            subject = subjects.find(label) if dot else ()
            quantity = find_quantity(
                case.rulebook.vocabulary,
                word.strip(),
                lambda q: can_be_given(case.rulebook, q, subject),  # noqa: B023
            )
            refuse_repeat(quantity.name, done.get((subject, quantity.name)))
            stated = done[subject, quantity.name] = reading.values.input(text, quantity, place)
            earlier = case.givens.get(quantity.name, {})
            kept = {s: value for s, value in earlier.items() if not set(subject) <= set(s)}
            case.givens[quantity.name] = kept | {subject: stated}


def apply_norms(reading: CaseReading, names: Iterable[tuple[str, Place]]) -> None:
    wanted: list[Chapter] = []
    for name, place in names:
        with reading.at(place):
            chapter = find_edition(reading.case.rulebook, name)
            if (norm := chapter.edition.norm) in (other.edition.norm for other in wanted):
                raise Unreadable(tr("{norm} is named twice.").fill(norm=norm), KEEP_ONE)
            wanted.append(chapter)
    reading.case.norms = replacing(reading.case.norms, wanted)
