"""The absence of a value. A gap passes through all arithmetic, so doubt never becomes a number."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from lotrecht.messages import Text, tr

MISSING, OUT_OF_SCOPE, FAILED, NOT_APPLICABLE = 1, 2, 4, 8

_USED_THOUGH_NOT_APPLICABLE = tr("The calculation uses a quantity that does not apply here.")


@dataclass(slots=True, eq=False, repr=False)
class Gap:
    """One cause (with `origin`), or a union of `parts`. Uniting is O(1) however many there are."""

    kinds: int
    origin: Any = None
    reason: Text | None = None
    parts: tuple["Gap", ...] = ()

    def _pass_on(self, other: object = None) -> "Gap":
        return unite((self, other))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _pass_on
    __truediv__ = __rtruediv__ = __neg__ = _pass_on

    def __bool__(self) -> bool:
        raise TypeError("a gap is neither true nor false")

    def causes(self, kind: int) -> Iterator["Gap"]:
        """Each single cause of this kind, once, in the order of the formulas."""
        seen: set[Gap] = set()
        pending = [self]
        while pending:
            gap = pending.pop()
            if gap.kinds & kind and gap not in seen:
                seen.add(gap)
                if gap.origin is not None:
                    yield gap
                else:
                    pending += reversed(gap.parts)


def unite(values: Iterable[object]) -> Gap:
    """The gap of a result that needs all these values."""
    gaps = tuple(
        Gap(OUT_OF_SCOPE, value.origin, _USED_THOUGH_NOT_APPLICABLE)
        if value.kinds == NOT_APPLICABLE
        else value
        for value in values
        if isinstance(value, Gap)
    )
    if len(gaps) == 1:
        return gaps[0]
    kinds = 0
    for gap in gaps:
        kinds |= gap.kinds
    return Gap(kinds, parts=gaps)


def undecided(condition: Gap, possible: Iterable[object]) -> Gap:
    """The gap of a result whose condition is unknown.

    Of the values that may turn out to be needed only the missing inputs count: their limits bind
    only once it is known that they apply.
    """
    wanting = tuple(v for v in possible if isinstance(v, Gap) and v.kinds & MISSING)
    if not (wanting and condition.kinds & MISSING):
        return unite((condition,))
    return unite((condition, Gap(MISSING, parts=wanting)))


def is_not_applicable(value: object) -> bool:
    return isinstance(value, Gap) and value.kinds == NOT_APPLICABLE
