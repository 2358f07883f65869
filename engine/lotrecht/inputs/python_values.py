"""Spells what a Python program passes as a case file would, so that one reader serves both."""

from collections.abc import Mapping
from fractions import Fraction

from lotrecht.documents import limits, nodes
from lotrecht.formulas.units import from_pint
from lotrecht.inputs.numbers import Programmed, split_number
from lotrecht.messages import InputError, Place, Problem, tr

MAPPING = "<mapping>"  # stands where the name of a file would


def as_text(value: object) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    number, unit = from_pint(value) if hasattr(value, "m_as") else (value, "")
    number = float(number) if isinstance(number, Fraction) else number
    spelled = split_number(str(number))
    # Someone may write 1.516 for 1516, but no program does. An exponent rules that out.
    exponent = "e0" if spelled and len(spelled.readings) > 1 else ""
    return Programmed(f"{number}{exponent} {unit}".strip())


def as_node(value: object, path: str = "", depth: int = 0) -> nodes.Node:
    """Each part has its path as its place: `walls[0].t`."""
    place = Place(path or MAPPING)
    limits.hold_to(limits.MAX_DEPTH, depth, limits.LEVELS, place)
    if isinstance(value, list | tuple):
        items = (as_node(item, f"{path}[{n}]", depth + 1) for n, item in enumerate(value))
        return nodes.Sequence(place, list(items))
    if not isinstance(value, Mapping):
        return nodes.Scalar(value.rstrip() if isinstance(value, str) else as_text(value), place)
    mapping = nodes.Mapping(place)
    for key, item in value.items():
        node = as_node(item, f"{path}.{key}".removeprefix("."), depth + 1)
        if str(key) in mapping.items:
            cause = tr("The key '{key}' is there twice.").fill(key=str(key))
            raise InputError(Problem(node.place, cause, nodes.KEEP_ONE))
        mapping.put(str(key), node, node.place)
    return mapping
