"""Applies a group, which is a heading over other headings. An unknown group is refused."""

import re

from lotrecht.inputs.schedules.columns import HeadingLookup, QuantityColumn
from lotrecht.inputs.schedules.free_text import is_harmless
from lotrecht.inputs.schedules.words import spelled_out
from lotrecht.inputs.trade_words import TRADE

_KINDS_OF_VALUE = {*TRADE.design_groups, *TRADE.characteristic_groups}
_DESIGN_INDEX = re.compile(r"_[ER]?dc?(?:_|$)")
_NAMES_THE_TABLE = re.compile(r"wandliste|(?:wand)?uebersicht|waende|walls|(?:wall )?schedule")
# For each part of the building: the quantities that may stand beneath it, and what they mean there.
_PARTS = {
    group: {name: name for name in part["quantities"]} | part["renames"]
    for part in TRADE.parts
    for group in part["groups"]
}


def names_a_part(heading: str) -> bool:
    return _significant_words(heading) in _PARTS


def changes_nothing(heading: str) -> bool:
    """Whether this is a neutral group such as `Geometrie`, or the title of the whole table."""
    is_title = _NAMES_THE_TABLE.match(spelled_out(heading)) and is_harmless(heading)
    return not _significant_words(heading) or bool(is_title)


def is_design_value(column: QuantityColumn) -> bool:
    return bool(_DESIGN_INDEX.search(column.quantity.name))


def subject_of(headings: HeadingLookup, heading: str) -> str | None:
    """Return the section or direction of a group, such as `head` for `Lasten am Wandkopf`."""
    return headings.subject_called(heading) or headings.subject_called(_place_in(heading))


def is_of_its_kind(group: str, column: QuantityColumn) -> bool:
    """Whether the column is what each word such as `charakteristisch` says of it."""
    is_design = is_design_value(column)
    return all(
        not is_design if word in TRADE.characteristic_groups else column.submitted or is_design
        for word in _KINDS_OF_VALUE.intersection(_significant_words(group).split())
    )


def column_beneath(
    headings: HeadingLookup, group: str, column: QuantityColumn
) -> QuantityColumn | None:
    """Return what the column means beneath the group, or None if that is not known."""
    word, name = _place_in(group), column.quantity.name
    if not is_of_its_kind(group, column):
        return None
    if word in _PARTS:
        quantity = headings.rulebook.vocabulary.quantities.get(_PARTS[word].get(name, ""))
        if quantity is None or quantity == column.quantity:
            return column if quantity else None
        return column._replace(quantity=quantity, is_interpreted=True)
    is_understood = (
        changes_nothing(group)
        or not word
        or (name in TRADE.loads_at_the_foot and subject_of(headings, group) == "foot")
    )
    return column if is_understood else None


def _place_in(heading: str) -> str:
    """Return the words that say where: `wandfuss` for `charakteristische Lasten am Wandfuß`."""
    return " ".join(w for w in _significant_words(heading).split() if w not in _KINDS_OF_VALUE)


def _significant_words(heading: str) -> str:
    words = re.findall(r"[^\s.,:()/&-]+", spelled_out(heading))
    return " ".join(word for word in words if word not in TRADE.neutral_groups)
