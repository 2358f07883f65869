"""Reads `submitted` and `expected`: results as someone printed them."""

from functools import partial

from lotrecht.documents.nodes import Mapping, Node
from lotrecht.inputs.case import Claim, Subject
from lotrecht.inputs.case_files.reading import CaseReading, refuse_repeat, text_of
from lotrecht.inputs.names import Subjects
from lotrecht.inputs.printed_results import claimed_quantity, printed_value
from lotrecht.messages import Unreadable, tr

_DEVIATION_KEYS = ("printed", "instead", "reason")


def read_claims(reading: CaseReading, node: Node | None) -> list[Claim]:
    subjects = Subjects(reading.case)
    claims: list[Claim] = []
    for label, values, place in reading.entries(node):
        with reading.at(place):
            claims += read_claims_of(reading, subjects.find(label), label, values)
    return claims


def read_claims_of(
    reading: CaseReading, subject: Subject, label: str, node: Node | None
) -> list[Claim]:
    claims: dict[str, Claim] = {}
    for word, item, place in reading.entries(node):
        with reading.at(place):
            quantity = claimed_quantity(reading.case.rulebook, word, subject, place)
            earlier = claims.get(quantity.name)
            refuse_repeat(quantity.name, earlier.stated if earlier else None)
            printed, instead, reason = _parts(item)
            read = partial(printed_value, reading.case.rulebook, reading.reader_of(item))
            claims[quantity.name] = Claim(
                subject,
                label,
                quantity.name,
                read(printed, quantity, place),
                read(instead, quantity, place) if instead else None,
                reason,
            )
    return list(claims.values())


def _parts(node: Node) -> tuple[str, str | None, str | None]:
    if not isinstance(node, Mapping):
        return text_of(node), None, None
    if node.items.keys() != set(_DEVIATION_KEYS):
        mend = tr("Give {keys}.").fill(keys=", ".join(_DEVIATION_KEYS))
        raise Unreadable(tr("The known deviation is incomplete."), mend)
    printed, instead, reason = (text_of(node.items[key]) for key in _DEVIATION_KEYS)
    return printed, instead, reason
