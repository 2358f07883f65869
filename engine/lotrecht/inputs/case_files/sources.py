"""Reads `sources`: where a value comes from that is given in place of a computed one."""

from functools import partial

from lotrecht.documents.nodes import Node
from lotrecht.inputs.case import Case, Source, Subject
from lotrecht.inputs.case_files.reading import CaseReading, text_of
from lotrecht.inputs.names import Subjects, find_quantity
from lotrecht.messages import Unreadable, tr
from lotrecht.rulebook.vocabulary import Quantity

_NOT_GIVEN = tr("'{name}' is no input of the case.")
_GIVE_IT = tr("Give the value as an input, or delete the line.")
_BLANK = (
    tr("The source is blank."),
    tr("Name the approval, for example."),
)


def read_sources(reading: CaseReading, node: Node | None) -> None:
    case, subjects = reading.case, Subjects(reading.case)
    for label, texts, place in reading.entries(node):
        with reading.at(place):
            subject = subjects.find(label)
            for word, item, line in reading.entries(texts):
                with reading.at(line):
                    name = _given_name(case, subject, label, word)
                    if not (text := text_of(item).strip()):
                        raise Unreadable(*_BLANK)
                    case.sources.append(Source(subject, label, name, text))


def _given_name(case: Case, subject: Subject, label: str, word: str) -> str:
    vocabulary, is_given = case.rulebook.vocabulary, partial(_is_given, case, subject)
    meant = [quantity for quantities in vocabulary.meanings(word) for quantity in quantities]
    if meant and not any(map(is_given, meant)):
        raise Unreadable(_NOT_GIVEN.fill(name=f"{label}.{word}"), _GIVE_IT)
    return find_quantity(vocabulary, word, is_given).name


def _is_given(case: Case, subject: Subject, quantity: Quantity) -> bool:
    wanted = dict(subject)
    return any(
        all(wanted.get(kind, name) == name for kind, name in given)
        for given in case.givens.get(quantity.name, ())
    )
