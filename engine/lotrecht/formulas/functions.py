"""The functions that a formula may call. They see known values only, and raise on a bad domain."""

import math
from collections.abc import Callable
from typing import Any


def _mean(values: list[float]) -> float:
    return math.fsum(values) / len(values)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "sqrt": math.sqrt,
    "log10": math.log10,
    "exp": math.exp,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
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
    "mean": _mean,
}
AGGREGATES = frozenset({*REDUCTIONS, "any", "all", "each"})
