"""A wall at one section under one combination. Each method of design is a subclass.

Values are cached properties, so a value that the wall gives takes the place of the formula.
None means "not applicable". A resistance of 0 makes a utilisation of `inf`.
"""

from math import inf
from typing import ClassVar

SLACK = 1e-9


class Missing(Exception):
    """An input that the value needs is not given."""


class OutOfScope(Exception):
    """The norm has no value here, as for a unit and mortar without a table."""


def at_most(a, b):
    """a ≤ b, with a value on a limit counting as within it despite rounding."""
    return a <= b + SLACK * max(1.0, abs(b))


def positive(x):
    return x if x > SLACK else 0.0


def utilisation(effect, resistance):
    return abs(effect) / resistance if resistance > 0 else inf


def eccentricity(moment, force):
    if force > 0:
        return abs(moment) / force
    return 0.0 if force == 0 and moment == 0 else inf


def between(x, start, end):
    """Linear between two points (x, y), and constant beyond them."""
    (x_0, y_0), (x_1, y_1) = start, end
    return y_0 + (y_1 - y_0) * min(max((x - x_0) / (x_1 - x_0), 0.0), 1.0)


class State:
    # For each result, the limits of application that it depends on.
    LIMITS: ClassVar[dict[str, tuple[str, ...]]] = {}

    def __init__(self, wall, section=None, combination=None, family=None, **more):
        self.given = wall.inputs() | wall.at.get(section, {}) | more
        vars(self).update(self.given)
        self.wall, self.more = wall, more
        self.family = {} if family is None else family
        if section:
            self.section = section
        if combination:
            self.combination = combination
            self.situation = combination.situation

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        raise Missing(name)

    def has(self, name):
        return name in self.given

    def maybe(self, name, default=None):
        try:
            return getattr(self, name)
        except Missing:
            return default

    def at(self, section, combination=None):
        """The same wall at another section, and under another combination if one is named."""
        combination = combination or self.maybe("combination")
        key = (section, combination and combination.name)
        if key not in self.family:
            self.family[key] = type(self)(self.wall, section, combination, self.family, **self.more)
        return self.family[key]

    def outside(self, result):
        """The limits that the wall breaks."""
        return [name for name in self.LIMITS.get(result, ()) if self.maybe(name) is False]

    def unchecked(self, result):
        """The limits that lack an input or a judgement."""
        return [name for name in self.LIMITS.get(result, ()) if self.maybe(name, ...) is ...]
