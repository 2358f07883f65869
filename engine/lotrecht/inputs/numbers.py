"""Numbers as people write them: `17,5 cm`, `1.727,50`, `6.555.000`, `−3`, `1e3`."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from lotrecht.formulas.units import parse_unit
from lotrecht.messages import Unreadable, tr

_MINUS = str.maketrans("−–‒", "---")
_NUMBER = re.compile(
    r"(?P<rounded>[~≈]\s*)?(?P<sign>[-+])?\s*"
    r"(?P<digits>[0-9](?:[0-9.,]|[ '’\u00a0\u2009\u202f](?=[0-9]{3}(?![0-9])))*|[.,][0-9]+)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]{1,2})(?![0-9]))?\s*(?P<unit>(?:[^0-9.,\s].*|1/.*)?)"
)
_MAX_LENGTH = 80
_FINEST, _COARSEST = -30, 30  # powers of ten; beyond them a number could not be written out


class Programmed(str):
    """A number that a program has spelled. It says nothing of how a person writes numbers."""


class Reading(NamedTuple):
    number: Decimal  # keeps its printed digits
    mark: str | None  # the decimal mark that this reading implies


class Spelled(NamedTuple):
    """`1.516` has two readings, the decimal one first."""

    readings: tuple[Reading, ...]
    unit: str
    rounded: bool


@lru_cache(maxsize=4096)  # walls repeat their values
def split_number(text: str) -> Spelled | None:
    match = len(text) <= _MAX_LENGTH and _NUMBER.fullmatch(text.translate(_MINUS).strip())
    if not match:
        return None
    sign, exponent = match["sign"] or "", match["exponent"] or "0"
    readings = []
    for mark in _marks_to_try(match["digits"]):
        plain = _without_grouping(match["digits"], mark)
        if plain is not None:
            implied = mark if "," in match["digits"] or "." in match["digits"] else None
            readings.append(Reading(Decimal(f"{sign}{plain}e{exponent}"), implied))
    if not readings or not _FINEST <= readings[0].number.adjusted() <= _COARSEST:
        return None
    if match["exponent"]:  # nobody groups thousands before an exponent
        del readings[1:]
    return Spelled(tuple(dict.fromkeys(readings)), match["unit"].strip(), bool(match["rounded"]))


def read_number(text: str, name: str = "") -> Spelled:
    spelled = split_number(text)
    if spelled is None:
        what = f"{name}: " * bool(name) + f"'{text}'"
        raise Unreadable(
            tr("{what} is not a number.").fill(what=what),
            tr("Write digits, and after them the unit if there is one."),
        )
    return spelled


def _marks_to_try(digits: str) -> str:
    return ",." if "," in digits else ".,"


def _without_grouping(digits: str, mark: str) -> str | None:
    whole, found, fraction = digits.partition(mark)
    if found and not fraction.isdigit():
        return None
    groups = re.split(r"\D", whole)
    if len(groups) > 1:
        well_grouped = 1 <= len(groups[0]) <= 3 and all(len(group) == 3 for group in groups[1:])
        if not well_grouped or whole[0] == "0" or len(set(re.findall(r"\D", whole))) > 1:
            return None
    return "".join(groups) + ("." + fraction if found else "")


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """The decimal marks that the unambiguous numbers among these texts use."""
    numbers = (split_number(text) for text in {t for t in texts if not isinstance(t, Programmed)})
    only = (n.readings[0] for n in numbers if n and len(n.readings) == 1 and is_unit(n.unit))
    return frozenset(reading.mark for reading in only if reading.mark)


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except Unreadable:
        return False
    return True
