"""Reads a result as someone printed it: which quantity or check it names, and its value."""

from functools import partial

from lotrecht.inputs.case import Subject
from lotrecht.inputs.names import can_be_given, find_quantity
from lotrecht.inputs.values import TRUTHS, Stated, ValueReader
from lotrecht.messages import Place, Unreadable, tr, verbatim
from lotrecht.outcomes import OUTCOMES
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.vocabulary import Quantity, fold

_VERDICT_WORDS = {
    **{fold(word): "pass" for word in ("ok", "i.O.", "erfüllt")},
    **{fold(word): "fail" for word in ("n.e.", "nicht erfüllt")},
    **{word: "pass" if truth else "fail" for word, truth in TRUTHS.items()},
}
UTILISATION_WORDS = {"η", "eta", "ausnutzung", "ausnutzungsgrad", "utilisation", "utilization"}
_WHICH_CHECK = tr("'{word}' names no check.")
_NAME_THE_CHECK = tr(
    "A utilisation goes by the name of its check, such as vertical_resistance; the η of "
    "DIN 1053-100 is zeta."
)


def claimed_quantity(rulebook: Rulebook, word: str, subject: Subject, place: Place) -> Quantity:
    """A check or limits count as a quantity whose value is the utilisation."""
    vocabulary = rulebook.vocabulary
    if word in rulebook.computed and word not in vocabulary.quantities:
        return Quantity(word, verbatim(word), place, range=(0.0, 100.0))
    if word in vocabulary.quantities:
        return vocabulary.quantities[word]
    if fold(word) in UTILISATION_WORDS:
        raise Unreadable(_WHICH_CHECK.fill(word=word), _NAME_THE_CHECK)
    try:
        return find_quantity(vocabulary, word, lambda q: can_be_given(rulebook, q, subject))
    except Unreadable:
        return find_quantity(vocabulary, word)


def plain_text(
    rulebook: Rulebook, values: ValueReader, text: str, quantity: Quantity, submitted: bool
) -> str:
    """An input or a result, checked and written so that it means the same in any case file."""
    place = Place("")
    read = partial(printed_value, rulebook, values) if submitted else values.input
    value = read(text, quantity, place).value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return values.plain(text, quantity)
    return value if isinstance(value, str) else text


def printed_value(
    rulebook: Rulebook, values: ValueReader, text: str, quantity: Quantity, place: Place
) -> Stated:
    is_check = quantity.name not in rulebook.vocabulary.quantities
    if text in OUTCOMES and (is_check or text != "pass"):
        return Stated(text, text, place)
    if is_check and fold(text) in _VERDICT_WORDS:
        return Stated(_VERDICT_WORDS[fold(text)], text, place)
    return values.result(text, quantity, place)
