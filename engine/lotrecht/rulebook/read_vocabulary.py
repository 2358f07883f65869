"""Builds kinds and quantities from their file models."""

import re
from dataclasses import replace
from typing import Any

from lotrecht.formulas.parser import KEYWORDS
from lotrecht.formulas.units import parse_unit
from lotrecht.messages import InputError, Place, Unreadable, suggestion, tr, unknown
from lotrecht.rulebook.files import KindModel, QuantityModel
from lotrecht.rulebook.vocabulary import SINGLE_SUBJECTS, Choice, Kind, Quantity

_AMOUNT = re.compile(r"\s*([-+]?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]{1,2})?)\s*([^,]*)")
_TRUTHS = {"yes": True, "true": True, "ja": True, "no": False, "false": False, "nein": False}


def build_kind(name: str, model: KindModel) -> Kind:
    return Kind(
        name,
        model.title.text(),
        model.list_key,
        tuple(model.aliases),
        model.within,
        model.optional,
        model.unnamed,
    )


def known_kinds(names: list[str], kinds: dict[str, Kind]) -> tuple[str, ...]:
    for name in names:
        if name not in kinds and name not in SINGLE_SUBJECTS:
            raise unknown(tr("The kind"), name, [*SINGLE_SUBJECTS, *kinds])
    return tuple(names)


def build_quantity(
    name: str, model: QuantityModel, place: Place, kinds: dict[str, Kind]
) -> Quantity:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name in KEYWORDS:
        cause = tr("'{name}' cannot be a name.").fill(name=name)
        raise Unreadable(cause, tr("Use A-Z, digits and _."))
    implied: Any = "boolean" if model.role == "judgement" else "text" if model.refers_to else None
    quantity = Quantity(
        name=name,
        title=model.title.text(),
        place=place,
        of=known_kinds(model.of, kinds),
        type="choice" if model.choices else model.type or implied or "number",
        symbol=model.symbol,
        unit=parse_unit(model.unit or ""),
        aliases=tuple(model.aliases),
        choices={key: Choice(c.text(), tuple(c.aliases)) for key, c in model.choices.items()},
        signed=model.signed,
        refers_to=model.refers_to and known_kinds([model.refers_to], kinds)[0],
        default_is=model.default_is,
        role=model.role,
        usually_given=model.usually_given,
        load=model.load,
        by_size=model.by_size,
        acts_when=model.acts_when,
        same_as=tuple(model.same_as),
        holds_when=model.holds_when,
        as_stated=model.as_stated,
        like=model.like or model.as_stated,
        chosen_by=model.chosen_by and known_kinds([model.chosen_by], kinds)[0],
        stands_for=model.stands_for,
        internal=model.internal or bool(model.as_stated),
        can_be_given=not (model.as_stated or model.like),
        safer=model.safer,
    )
    low, _, high = (model.range or "").partition("..")
    return replace(
        quantity,
        values=tuple(read_literal(value, quantity) for value in model.values),
        range=(read_literal(low, quantity), read_literal(high, quantity)) if model.range else None,
        default=None if model.default is None else read_literal(model.default, quantity),
    )


def with_type_of_its_like(quantity: Quantity, known: dict[str, Quantity]) -> Quantity:
    if quantity.like is None:
        return quantity
    if quantity.like not in known:
        raise InputError(unknown(tr("The quantity"), quantity.like, known).at(quantity.place))
    like = known[quantity.like]
    return replace(
        quantity, type=like.type, unit=like.unit, symbol=like.symbol, choices=like.choices
    )


def read_literal(text: str, quantity: Quantity) -> Any:
    """Reads a value in a rule file, which is written more strictly than one in a case."""
    if quantity.type == "text" or text in quantity.choices:
        return text
    if quantity.type == "boolean" and text in _TRUTHS:
        return _TRUTHS[text]
    if quantity.is_numeric and (match := _AMOUNT.fullmatch(text)):
        unit = parse_unit(match[2])
        if unit.dimension == quantity.unit.dimension:
            return float(match[1]) * unit.factor
    cause = tr("'{value}' does not fit the type or unit of '{name}'.").fill(
        value=text.strip(), name=quantity.name
    )
    number = tr("Write a number with a decimal point and its unit, like 0.5 m.")
    raise Unreadable(
        cause, number if quantity.is_numeric else suggestion(text, quantity.choices or _TRUTHS)
    )
