"""The functions that a formula may call. They see known values only, and raise on a bad domain."""

import math
from collections.abc import Callable
from typing import Any

from lotrecht.formulas.numerics import close


def _floor(value: float) -> float:
    """As a float, 0.3 / 0.1 falls just short of 3. Its floor is 3 all the same."""
    return float(round(value) if close(value, round(value)) else math.floor(value))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda value: math.degrees(math.atan(value)),
    "floor": _floor,
    "entry": lambda series, subject: series[subject],
}
ARITY: dict[str, range] = {
    **dict.fromkeys(FUNCTIONS, range(1, 2)),
    "entry": range(2, 3),
    "min": range(2, 100),
    "max": range(2, 100),
    "this": range(1, 2),
}
# fsum is exact, so the order of walls or actions cannot change a result.
REDUCTIONS: dict[str, Callable[[list[float]], float]] = {
    "sum": math.fsum,
    "count": math.fsum,
    "min": min,
    "max": max,
    "mean": lambda values: math.fsum(values) / len(values),
}
AGGREGATES = frozenset({*REDUCTIONS, "any", "all", "each"})
