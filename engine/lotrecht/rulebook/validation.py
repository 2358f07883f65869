"""Holds a YAML node to its model, and says in the user's terms where it does not fit."""

import sys
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from lotrecht.documents.nodes import Node, place_of, plain
from lotrecht.messages import InputError, Problem, Text, tr, unknown
from lotrecht.rulebook import files
from lotrecht.rulebook.location import see_manual

_Model = TypeVar("_Model", bound=BaseModel)
SEE_MANUAL = see_manual("rule-language.md")


def validated(model: type[_Model], node: Node, manual: Text = SEE_MANUAL) -> _Model:
    try:
        return model.model_validate(plain(node))
    except ValidationError as error:
        # An inline check may also be a name; that it is no name is not the fault to report.
        faults = [fault for fault in error.errors() if fault["loc"][-1:] != ("str",)]
        raise InputError(*(_problem(fault, node, model, manual) for fault in faults)) from None


def _problem(fault: Any, node: Node, model: type[BaseModel], manual: Text) -> Problem:
    place = place_of(node, *fault["loc"])
    key = next((part for part in reversed(fault["loc"]) if isinstance(part, str)), "")
    if fault["type"] == "extra_forbidden":
        return unknown(tr("The key"), key, _all_keys(model)).at(place)
    if fault["type"] == "missing":
        cause = tr("'{key}' is missing.").fill(key=key)
        return Problem(place, cause, tr("Add it.", "validation"))
    detail = fault["msg"]
    cause = tr("'{key}': {detail}.").fill(key=key, detail=detail)
    return Problem(place, cause, manual)


def _all_keys(model: type[BaseModel]) -> list[str]:
    beside = vars(sys.modules[model.__module__]).values()
    models = [m for m in beside if isinstance(m, type) and issubclass(m, files.Model)]
    return [field.alias or name for m in models for name, field in m.model_fields.items()]
