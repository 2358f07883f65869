"""Reads a number of an OpenDocument spreadsheet only if its style and its displayed text agree."""

import re
from xml.etree.ElementTree import Element

from lotrecht.documents.sheets.cells import Flaw, SheetCell, displayed

_LOCALE = "language country script rfc-language-tag"
_DIGITS = "decimal-places min-decimal-places min-integer-digits max-blank-integer-digits grouping"
# The parts of a number style whose effect is known, each with its known attributes.
_KNOWN_PARTS = {
    **dict.fromkeys(
        ("number-style", "percentage-style", "currency-style", "text-style"),
        f"name display-name title volatile {_LOCALE}",
    ),
    "number": f"{_DIGITS} decimal-replacement display-factor",
    "scientific-number": f"{_DIGITS} min-exponent-digits exponent-interval forced-exponent-sign",
    "fraction": f"{_DIGITS} min-numerator-digits max-numerator-digits min-denominator-digits "
    "denominator-value max-denominator-value",
    "embedded-text": "position blank-width-char",
    "text": "blank-width-char",
    "text-content": "",
    "fill-character": "",
    "currency-symbol": _LOCALE,
    "text-properties": "color",
    "map": "condition apply-style-name",
}
_DIVISORS = {str(1000**power): 1000**power for power in range(4)}
_DISPLAYED = re.compile(r"([^0-9]*?)([.,]?[0-9](?:[0-9.,'’ ]*[0-9])?)(.*)")
_IN_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:\D[0-9]{3})+")
_DIGITS_HELD = 15


def divisors_of(sections: list[Element]) -> set[int]:
    """Return what the sections of a style divide by, or nothing if a part of one is unknown."""
    divisors = set()
    for part in (part for section in sections for part in section.iter()):
        tag, settings = _local(part.tag), {_local(key): value for key, value in part.items()}
        factor = settings.get("display-factor", "1")
        is_known = tag in _KNOWN_PARTS and settings.keys() <= set(_KNOWN_PARTS[tag].split())
        breaks_up = tag == "embedded-text" and (part.text or "").strip(" '’\xa0\u202f")
        if not is_known or breaks_up or factor not in _DIVISORS:
            return set()
        if tag == "number":
            divisors.add(_DIVISORS[factor])
    return divisors or {1}


def number_shown_as(text: str, value: float, divisors: set[int]) -> SheetCell:
    """The cell is flawed unless exactly one of the divisors turns the value into the text."""
    match, plain = _DISPLAYED.fullmatch(text), displayed(value, None)
    disguised = plain._replace(flaw=Flaw.DISGUISED)
    if not match or not divisors:
        is_blank = divisors and not text.strip("-–— ")
        return plain._replace(is_concealed=True) if is_blank else disguised
    before, digits, after = match.groups()
    if exponent := re.match(r"[eE][-+]?[0-9]+|/[0-9]+| [0-9]+/[0-9]+", after):
        is_scaled = divisors != {1}
        return disguised if is_scaled else displayed(value, None, after=after[exponent.end() :])
    if value < 0:
        before, after = before.strip("-−–( "), after.strip(") ")
    if len(_figures(digits)) > _DIGITS_HELD and divisors == {1}:
        return displayed(value, None, before, after)
    # The locale is not known, so `1.500` has either three decimals or none.
    fraction = re.search(r"[.,]([0-9]+)$", digits)
    counts = {len(fraction[1]) if fraction else 0}
    counts |= {0} if _IN_THOUSANDS.fullmatch(digits) else set()
    fitting = {
        divisor: displayed(value / divisor, decimals, before.lstrip("+"), after)
        for divisor in (divisors if value else {1})
        for decimals in sorted(counts)
        if _figures(displayed(value / divisor, decimals).shown or "") == _figures(digits)
    }
    if len(fitting) != 1:
        return disguised
    divisor, cell = fitting.popitem()
    return cell._replace(divisor=divisor)


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _figures(number: str) -> str:
    return re.sub(r"\D", "", number).lstrip("0")
