"""Reads `submitted` and `expected`: results as someone printed them."""

from functools import partial

from lotrecht.documents.nodes import Mapping, Node
from lotrecht.inputs.case import Claim, Subject
from lotrecht.inputs.case_files.reading import CaseReading, refuse_repeat, text_of
from lotrecht.inputs.names import Subjects, can_be_given, find_quantity
from lotrecht.inputs.values import TRUTHS, Stated, ValueReader
from lotrecht.messages import Place, Text, Unreadable
from lotrecht.outcomes import OUTCOMES
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.vocabulary import Quantity, fold

_DEVIATION_KEYS = {"printed", "instead", "reason"}
_VERDICT_WORDS = {
    **{fold(word): "pass" for word in ("ok", "i.O.", "erfüllt")},
    **{fold(word): "fail" for word in ("n.e.", "nicht erfüllt")},
    **{word: "pass" if truth else "fail" for word, truth in TRUTHS.items()},
}
UTILISATION_WORDS = {"η", "eta", "ausnutzung", "ausnutzungsgrad", "utilisation", "utilization"}
_WHICH_CHECK = Text("'{word}' nennt keinen Nachweis.", "'{word}' names no check.")
_NAME_THE_CHECK = Text(
    "Eine Ausnutzung steht unter dem Namen ihres Nachweises, etwa vertical_resistance; "
    "das η der DIN 1053-100 heißt zeta.",
    "A utilisation goes by the name of its check, such as vertical_resistance; "
    "the η of DIN 1053-100 is zeta.",
)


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
            read = partial(_stated, reading.case.rulebook, reading.reader_of(item))
            claims[quantity.name] = Claim(
                subject,
                label,
                quantity.name,
                read(printed, quantity, place),
                read(instead, quantity, place) if instead else None,
                reason,
            )
    return list(claims.values())


def claimed_quantity(rulebook: Rulebook, word: str, subject: Subject, place: Place) -> Quantity:
    """A check or limits count as a quantity whose value is the utilisation."""
    vocabulary = rulebook.vocabulary
    if word in rulebook.computed and word not in vocabulary.quantities:
        return Quantity(word, Text(word, word), place, range=(0.0, 100.0))
    if word in vocabulary.quantities:
        return vocabulary.quantities[word]
    if fold(word) in UTILISATION_WORDS:
        raise Unreadable(_WHICH_CHECK.fill(word=word), _NAME_THE_CHECK)
    try:
        return find_quantity(vocabulary, word, lambda q: can_be_given(rulebook, q, subject))
    except Unreadable:
        return find_quantity(vocabulary, word)


def _parts(node: Node) -> tuple[str, str | None, str | None]:
    if not isinstance(node, Mapping):
        return text_of(node), None, None
    if node.items.keys() != _DEVIATION_KEYS:
        raise Unreadable(
            Text(
                "Die bekannte Abweichung ist unvollständig.", "The known deviation is incomplete."
            ),
            Text("Geben Sie {keys} an.", "Give {keys}.").fill(keys="printed, instead, reason"),
        )
    return (
        text_of(node.items["printed"]),
        text_of(node.items["instead"]),
        text_of(node.items["reason"]),
    )


def plain_text(
    rulebook: Rulebook, values: ValueReader, text: str, quantity: Quantity, submitted: bool
) -> str:
    """An input or a result, checked and written so that it means the same in any case file."""
    place = Place("")
    read = partial(_stated, rulebook, values) if submitted else values.input
    value = read(text, quantity, place).value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return values.plain(text, quantity)
    return value if isinstance(value, str) else text


def _stated(
    rulebook: Rulebook, values: ValueReader, text: str, quantity: Quantity, place: Place
) -> Stated:
    is_check = quantity.name not in rulebook.vocabulary.quantities
    if text in OUTCOMES and (is_check or text != "pass"):
        return Stated(text, text, place)
    if is_check and fold(text) in _VERDICT_WORDS:
        return Stated(_VERDICT_WORDS[fold(text)], text, place)
    return values.result(text, quantity, place)
