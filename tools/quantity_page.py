"""Writes the manual's reference of the public quantities."""

from collections.abc import Iterator

from lotrecht.formulas.units import in_unit
from lotrecht.grouping import indexed
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.vocabulary import Quantity

_INTRODUCTION = """\
# Quantities

<!-- Written by `make generate`. -->

These are the {count} names that a case can give, that a rule can read and that a result can hold.
A case may also use a quantity's German title or its symbol. `lotrecht clause NAME` shows the rules
that compute or read one.

- **Of** says what a value belongs to. A value for a whole wall holds in each of its sections.
- **Values** gives the unit in which results are printed, or the choices.
- **Source** is `input`, `computed` (a given value replaces the rule), `judgement` (only you can
  affirm it) or `option` (an alternative that the norm permits), with the default if there is one.\
"""


def quantity_page(rulebook: Rulebook) -> Iterator[str]:
    """Yield the lines, with a section for each file of `rules/quantities/`."""
    public = rulebook.vocabulary.public
    yield _INTRODUCTION.format(count=len(public))
    for file, quantities in sorted(indexed(public, lambda each: each.place.file).items()):
        topic = file.rpartition("/")[2].removesuffix(".yaml").replace("-", " ")
        yield f"\n## {topic.capitalize().replace('Din', 'DIN').replace('1053 ', '1053-')}\n"
        yield "| Name | Symbol | Title | German title | Of | Values | Source |"
        yield "|---|---|---|---|---|---|---|"
        for quantity in quantities:
            cells = (
                f"`{quantity.name}`",
                quantity.symbol or "",
                quantity.title.en,
                quantity.title.de,
                ", ".join(quantity.of),
                _values(quantity),
                _source(quantity, rulebook),
            )
            yield "| " + " | ".join(map(_escaped, cells)) + " |"


def _escaped(cell: str) -> str:
    return cell.replace("|", r"\|").replace("*", r"\*")


def _values(quantity: Quantity) -> str:
    if quantity.type == "boolean":
        return "yes, no"
    return ", ".join(f"`{choice}`" for choice in quantity.choices) or quantity.unit.text


def _source(quantity: Quantity, rulebook: Rulebook) -> str:
    is_computed = quantity.name in rulebook.computed
    source: str = quantity.role or ("computed" if is_computed else "input")
    if is_computed and quantity.usually_given:
        source = "input or computed"
    match quantity.default:
        case None:
            return source
        case bool(default):
            return f"{source}; {'yes' if default else 'no'}"
        case float(default) | int(default):
            return f"{source}; {in_unit(default, quantity.unit):g}"
    return f"{source}; `{quantity.default}`"
