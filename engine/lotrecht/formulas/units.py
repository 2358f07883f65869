"""The units of the building trade. Values are SI floats inside; angles are in degrees."""

import re
from functools import lru_cache
from math import pi
from typing import Any, NamedTuple

from lotrecht.messages import Unreadable, tr, unknown

Dimension = tuple[int, ...]  # exponents of length, mass, time and angle

_NONE, _LENGTH, _MASS, _TIME = (0, 0, 0, 0), (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0)
_ANGLE, _FORCE, _STRESS = (0, 0, 0, 1), (1, 1, -2, 0), (-1, 1, -2, 0)
_KILOPOND = 9.80665

ATOMS: dict[str, tuple[float, Dimension]] = {
    "mm": (1e-3, _LENGTH),
    "cm": (1e-2, _LENGTH),
    "dm": (1e-1, _LENGTH),
    "m": (1.0, _LENGTH),
    "qm": (1.0, (2, 0, 0, 0)),
    "g": (1e-3, _MASS),
    "kg": (1.0, _MASS),
    "t": (1e3, _MASS),
    "s": (1.0, _TIME),
    "Hz": (1.0, (0, 0, -1, 0)),
    "N": (1.0, _FORCE),
    "kN": (1e3, _FORCE),
    "MN": (1e6, _FORCE),
    "kp": (_KILOPOND, _FORCE),
    "Mp": (1e3 * _KILOPOND, _FORCE),
    "Pa": (1.0, _STRESS),
    "kPa": (1e3, _STRESS),
    "MPa": (1e6, _STRESS),
    "GPa": (1e9, _STRESS),
    "°": (1.0, _ANGLE),
    "deg": (1.0, _ANGLE),
    "Grad": (1.0, _ANGLE),
    "rad": (180 / pi, _ANGLE),
    "%": (1e-2, _NONE),
    "‰": (1e-3, _NONE),
}
_FORCES = [name for name, (_, dimension) in ATOMS.items() if dimension == _FORCE]
_MOMENTS = {f + length: (f, length) for f in _FORCES for length in ("m", "cm", "mm")}
_MOMENTS |= {mass + "m": (mass, "m") for mass in ("kg", "t")}
# Letter case is forgiven, except where `m` could be milli or mega.
_BY_FOLDED = {name.casefold(): name for name in (*ATOMS, *_MOMENTS) if name[0] != "M"}
_BY_FOLDED |= {"mpa": "MPa"}
_SUPERSCRIPTS = str.maketrans("¹²³⁴⁵⁶⁻", "123456-")
_FACTOR = re.compile(r"([A-Za-z]+|[°%‰])\^?(-?[1-6])?")


class Unit(NamedTuple):
    text: str
    factor: float
    dimension: Dimension


NO_UNIT = Unit("", 1.0, _NONE)


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    text = text.strip()
    factor, dimension = 1.0, list(_NONE)
    for atom, power in factors_of(text):
        size, base = ATOMS[atom]
        factor *= size**power
        dimension = [have + power * add for have, add in zip(dimension, base, strict=True)]
    return Unit("" if text == "-" else text, factor, tuple(dimension))


def in_unit(value: Any, unit: Unit, digits: int = 15) -> Any:
    """Of an SI number. Fifteen digits are all that a float holds; the rest is noise."""
    return float(f"{value / unit.factor:.{digits}g}") if isinstance(value, float) else value


def factors_of(text: str) -> list[tuple[str, int]]:
    """`kNm²/m` gives kN¹, m², m⁻¹: an exponent binds to the last atom only."""
    if text in ("", "-"):
        return []
    parts = text.translate(_SUPERSCRIPTS).replace("**", "^").split("/")
    factors = []
    for position, part in enumerate(parts):
        sign = -1 if position else 1
        if part.strip() == "1" and sign > 0:
            continue
        for word in re.split(r"\s*[·⋅*]\s*|\s+", part.strip(" ()")):
            match = _FACTOR.fullmatch(word)
            if not match or len(text) > 30:
                raise _unknown_unit(text)
            *leading, last = _atoms(match[1], text)
            factors += [(atom, sign) for atom in leading] + [(last, sign * int(match[2] or 1))]
    return factors


def _atoms(word: str, text: str) -> tuple[str, ...]:
    name = word if word in ATOMS or word in _MOMENTS else _BY_FOLDED.get(word.casefold())
    if name is None:
        raise _unknown_unit(text)
    return _MOMENTS.get(name, (name,))


def _unknown_unit(text: str) -> Unreadable:
    usual = ("mm", "cm", "m", "m²", "kN", "MN", "kN/m", "kN/m²", "kN/m³", "kNm", "N/mm²", "s", "°")
    return unknown(tr("The unit"), text, usual)
