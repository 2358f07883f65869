"""Turns a profile's line, such as `Wanddicke d_w = {t}`, into a regular expression."""

import re
from itertools import chain
from typing import NamedTuple

from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.printed_results import claimed_quantity
from lotrecht.inputs.printouts.notation import NUMBER, UNIT, normalised, squeezed
from lotrecht.messages import Place, tr, unknown
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.vocabulary import Quantity

_FIELD = re.compile(r"\{([^{}]*)\}")
_GAP = r"[\s_]*+"
_WORD = r"[^\s():]++"
_ANY_NUMBER, _ANY_TEXT = "#", "*"


class Placeholder(NamedTuple):
    quantity: Quantity | None  # None for a number that means nothing, such as a running one
    unit: str = ""  # where the line does not print it
    is_skipped: bool = False  # any text; its numbers are reported as not placed


class Template(NamedTuple):
    pattern: re.Pattern[str]  # with one group for each field
    fields: list[Placeholder]

    def placed(self, match: re.Match[str]) -> list[tuple[int, int]]:
        skipped = (match.span(n) for n, field in enumerate(self.fields, 1) if field.is_skipped)
        edges = [match.start(), *chain(*skipped), match.end()]
        return list(zip(edges[::2], edges[1::2], strict=True))


def named_quantity(rulebook: Rulebook, name: str) -> Quantity:
    """A profile must use the name itself, since an alias could come to mean something else."""
    quantities = rulebook.vocabulary.quantities
    if name not in quantities and name not in rulebook.checks:
        raise unknown(tr("The name"), name, [*quantities, *rulebook.checks])
    return claimed_quantity(rulebook, name, (), Place(""))


def compile_template(text: str, rulebook: Rulebook) -> Template:
    parts: list[str] = []
    fields: list[Placeholder] = []
    for index, part in enumerate(_FIELD.split(text)):
        if index % 2 == 0:
            parts += map(re.escape, squeezed(normalised(part)))
        elif part == _ANY_TEXT:
            parts.append("(.{0,80}?)")
            fields.append(Placeholder(None, is_skipped=True))
        else:
            field = _field(part, rulebook)
            parts.append(f"({_pattern(field, is_first=not parts)})")
            fields.append(field)
    # A number that goes on as a formula, or in a further group of digits, is no value.
    end = r"(?!\s*[·*+^]|\s*/\s*[0-9]| [0-9]{3}\b)" if text.rstrip().endswith("}") else ""
    return Template(re.compile(rf"(?<!\w){_GAP.join(parts)}(?!\w){end}"), fields)


def _field(text: str, rulebook: Rulebook) -> Placeholder:
    if text == _ANY_NUMBER:
        return Placeholder(None)
    name, _, unit = text.strip().partition(" ")
    return Placeholder(named_quantity(rulebook, name), parse_unit(unit).text)


def _pattern(field: Placeholder, is_first: bool) -> str:
    quantity = field.quantity
    if not quantity or field.unit:
        return NUMBER
    if not quantity.is_numeric:
        return _WORD if is_first else rf"{_WORD}(?:\s{_WORD})??"
    return rf"{NUMBER}\s*{UNIT}" if any(quantity.unit.dimension) else rf"{NUMBER}(?: ?%)?+"
