"""Validates a YAML node against its model, and says in the user's terms where it does not fit."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import ValidationError

from lotrecht import messages
from lotrecht.documents.nodes import Node, place_of, plain
from lotrecht.messages import InputError, Text, Unreadable, misplaced, tr, unknown, verbatim
from lotrecht.rulebook.files import ENTRY_MODELS, Model, PackModel

_Model = TypeVar("_Model", bound=Model)
WRONG_SHAPE = tr("'{key}' has the wrong shape.")
MENDS = {  # by pydantic's name for the fault
    "list_type": tr("Write a list, and begin each entry with '- '."),
    "dict_type": tr("Write lines of 'name: value'."),
    "model_type": tr("Write lines of 'name: value'."),
    "string_type": tr("One value belongs here."),
    "bool_parsing": tr("Write yes or no."),
}


def validated(model: type[_Model], node: Node, root: type[Model] = PackModel) -> _Model:
    """`root` is the model of the whole file, in which a misplaced key's right place is sought."""
    try:
        return model.model_validate(plain(node))
    except ValidationError as error:
        # An inline check may also be a name; that it is no name is not the fault to report.
        faults = [fault for fault in error.errors() if fault["loc"][-1:] != ("str",)]
        problems = (_explained(f, model, root).at(place_of(node, *f["loc"])) for f in faults)
        raise InputError(*problems) from None


def _explained(fault: Any, model: type[Model], root: type[Model]) -> Unreadable:
    key = next((part for part in reversed(fault["loc"]) if isinstance(part, str)), "…")
    if fault["type"] == "extra_forbidden":
        for part in fault["loc"][:-1]:
            model = next(iter(_keys(model).get(part, ())), model)
        if key in ENTRY_MODELS and root is PackModel:
            return misplaced(key, [tr("as an entry of its own in the list of rules")], _keys(model))
        if homes := list(dict.fromkeys(_homes(key, root, messages.AT_THE_TOP))):
            return misplaced(key, homes, _keys(model))
        return unknown(tr("The key"), key, _keys(model))
    if fault["type"] in ("missing", "string_too_short"):
        return missing(key)
    if fault["type"] == "literal_error":
        choices = fault["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return unknown(tr("The choice"), str(fault["input"]), choices)
    return Unreadable(WRONG_SHAPE.fill(key=key), MENDS.get(fault["type"], verbatim(fault["msg"])))


def missing(key: str) -> Unreadable:
    return Unreadable(tr("'{key}' is missing.").fill(key=key), tr("Add it.", "validation"))


def _keys(model: type[Model]) -> dict[str, list[type[Model]]]:
    """Each key of the model, with the models that its value may consist of."""
    return {f.alias or name: _models_in(f.annotation) for name, f in model.model_fields.items()}


def _models_in(annotation: object) -> list[type[Model]]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return [annotation]
    return [model for part in get_args(annotation) for model in _models_in(part)]


def _homes(key: str, model: type[Model], place: Text) -> Iterator[Text]:
    """The places that take this key: the model itself, which stands at `place`, or its parts."""
    kind = next((name for name, entry in ENTRY_MODELS.items() if entry is model), None)
    if key in _keys(model):
        yield place if kind is None else tr("in an entry '{kind}'").fill(kind=kind)
    for name, models in _keys(model).items():
        for inner in models:
            yield from _homes(key, inner, messages.under(name))
