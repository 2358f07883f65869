"""Finds `symbol = value unit` in a line, also at the end of a formula and its numbers."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lotrecht.inputs.numbers import is_unit
from lotrecht.inputs.printouts.notation import NUMBER, UNIT
from lotrecht.inputs.printouts.position import TextRange
from lotrecht.inputs.printouts.symbols import is_word

_VALUE = re.compile(rf"\s*({NUMBER})(?:\s*\[?({UNIT})\]?)?")
_GOES_ON = re.compile(r"\s*(?:[-+*·/^√±]|\.\.|[0-9]|(?:x|bis|to)\s(?!=)|:\s*[0-9])")
_NEXT_SYMBOL = re.compile(r"([\s,;≤≥<>]+)([^\s()]+)\s*")
_OPERATORS = tuple("-+*·/^√≤≥<>")
# `zul σ` is another quantity than σ; `vorh t` is t.
_QUALIFIERS = ("min", "max", "zul", "erf", "grenz", "σ", "∑", "δ")
_PRESENT = ("vorh", "gew")


class Equation(NamedTuple):
    label: str  # the word before the symbol
    symbol: str
    number: str
    unit: str
    span: TextRange


def equations(text: str) -> Iterator[Equation]:
    first, *parts = text.split("=")
    head, start = _label_and_symbol(first), len(first) + 1
    for index, part in enumerate(parts, 1):
        number, unit, end = _value(part) or ("", "", 0)
        rest = part[end:]
        next_symbol = _NEXT_SYMBOL.fullmatch(rest)
        is_separated = next_symbol and (unit or next_symbol[1].strip(" "))
        is_last = index == len(parts) or not rest.strip()
        if number and (is_last or is_separated or _starts_new_equation(rest)):
            if head:
                yield Equation(*head, number, unit, (start, start + end))
            head = _label_and_symbol(next_symbol[2] if next_symbol else rest)
        elif _starts_new_equation(part):
            head = _label_and_symbol(part)
        elif number and (unit or next_symbol):  # `0,9 k = 0,8` is a product, or a second equation
            head = None
        start += len(part) + 1


def _value(text: str) -> tuple[str, str, int] | None:
    """The number and unit that the text starts with, unless it goes on as a formula."""
    match = _VALUE.match(text)
    if not match:
        return None
    unit, end = (match[2], match.end()) if match[2] and is_unit(match[2]) else ("", match.end(1))
    is_joined = text[end : end + 1].isalpha()
    return None if is_joined or _GOES_ON.match(text, end) else (match[1], unit, end)


def _starts_new_equation(text: str) -> bool:
    """Is the symbol at the end of this text a new one, rather than the last term of a formula?"""
    words = text.split()
    if len(words) < 2 or words[-2].endswith(_OPERATORS) or words[-1].endswith(")"):
        return False
    before = words[-2]
    is_named = is_word(before) or before.rstrip(".").casefold() in _QUALIFIERS + _PRESENT
    return is_named or before[-1] in ",;:"


def _label_and_symbol(text: str) -> tuple[str, str] | None:
    """The label and symbol that the text ends with."""
    *before, symbol = text.replace("(", " ").split()[-3:] or [""]
    word = before[-1].rstrip(".:") if before else ""
    is_bullet = before in (["-"], ["*"])
    if not symbol or (word.endswith(_OPERATORS) and not is_bullet):
        return None
    if word.casefold() in _QUALIFIERS:
        return "", f"{word} {symbol}"
    return word, symbol.lstrip(",;")
