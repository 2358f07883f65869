"""Finds a case in which no branch holds, or two do.

sympy brings each comparison into the form `expression <> constant`. The constants cut each
expression into regions, and every combination of regions is tried. Different expressions count as
independent: that can report a case which cannot occur, but never misses one.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from typing import Any

import sympy

from lotrecht.formulas import tree
from lotrecht.formulas.numerics import COMPARISONS
from lotrecht.formulas.symbolic import symbolic
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import as_text
from lotrecht.messages import Unreadable, tr
from lotrecht.rulebook.vocabulary import Quantity, Vocabulary

_Point = dict[str, Any]
_Test = Callable[[_Point], bool]
_Region = tuple[_Point, list[bool]]
_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def prove_partition(conditions: list[Expr], has_otherwise: bool, vocabulary: Vocabulary) -> None:
    for point, holds in regions(conditions, vocabulary):
        holding = [str(number) for number, it_holds in enumerate(holds, 1) if it_holds]
        if len(holding) > 1 or not (holding or has_otherwise):
            overlap = tr("Branches {holding} overlap at {case} (SI).")
            cause = overlap if holding else tr("A gap: no branch holds at {case} (SI).")
            case = ", ".join(f"{name} = {value}" for name, value in point.items())
            cause = cause.fill(holding=" + ".join(holding), case=case)
            raise Unreadable(cause, tr("Exactly one must always hold."))


def regions(conditions: Iterable[Expr | None], vocabulary: Vocabulary) -> Iterator[_Region]:
    """Yields a point in each region, with which conditions hold there. None always holds."""
    space = _ConditionSpace(vocabulary)
    tests = [space.test(condition or tree.Constant(True)) for condition in conditions]
    return ((point, [test(point) for test in tests]) for point in space.points())


def samples(edges: set[float], whole: bool = False) -> list[float]:
    """Returns a value on each edge, and one in each region between and beyond the edges."""
    ordered = sorted(edges)
    if whole:
        return sorted({float(int(edge) + step) for edge in ordered for step in (-1, 0, 1)})
    between = [(low + high) / 2 for low, high in pairwise(ordered)]
    beyond = [ordered[0] - (abs(ordered[0]) / 2 or 1), ordered[-1] + (abs(ordered[-1]) or 1)]
    return sorted([*ordered, *between, *beyond])


class _ConditionSpace:
    """Turns conditions into tests, and notes the values at which they need to be tried."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.quantities = vocabulary.quantities
        self.finite: dict[str, list[Any]] = {}
        self.edges: dict[str, set[float]] = {}

    def points(self) -> Iterator[_Point]:
        axes = self.finite | {name: self._samples(name) for name in self.edges}
        return (dict(zip(axes, values, strict=True)) for values in product(*axes.values()))

    def _samples(self, name: str) -> list[float]:
        quantity = self.quantities.get(name)
        if quantity and quantity.values:
            return list(quantity.values)
        return samples(self.edges[name], bool(quantity and quantity.type == "integer"))

    def test(self, expr: Expr) -> _Test:
        match expr:
            case tree.Constant(value):
                return lambda _: bool(value)
            case tree.Unary("not", operand):
                inner = self.test(operand)
                return lambda point: not inner(point)
            case tree.Binary("and" | "or" as word, left, right):
                return _joined(all if word == "and" else any, [self.test(left), self.test(right)])
            case tree.Among(operand, choices):
                return _joined(any, [self._compared("==", operand, choice) for choice in choices])
            case tree.Comparison(signs, operands):
                pairs = zip(signs, pairwise(operands), strict=True)
                return _joined(all, [self._compared(sign, *pair) for sign, pair in pairs])
        return self._truth(as_text(expr, "en"))

    def _truth(self, name: str) -> _Test:
        self.finite[name] = [False, True]
        return lambda point: bool(point[name])

    def _quantity(self, expr: Expr) -> Quantity | None:
        return self.quantities.get(expr.name) if isinstance(expr, tree.Name) else None

    def _compared(self, sign: str, left: Expr, right: Expr) -> _Test:
        holds = COMPARISONS[sign]
        if isinstance(left, tree.Constant):
            left, right = right, left
        if isinstance(right, tree.Constant):
            name, word, quantity = as_text(left, "en"), right.value, self._quantity(left)
            possible = [False, True] if isinstance(word, bool) else ["…", word]
            possible = list(quantity.choices) if quantity and quantity.choices else possible
            self.finite[name] = list(dict.fromkeys([*self.finite.get(name, []), *possible]))
            return lambda point: holds(point[name], word)
        constant, varying = (symbolic(left) - symbolic(right)).as_coeff_Add()
        scale, varying = varying.as_content_primitive()
        if varying == 0:
            return lambda _: holds(float(constant), 0.0)
        if varying.could_extract_minus_sign():
            scale, varying, holds = -scale, -varying, COMPARISONS[_FLIPPED[sign]]
        key, edge = sympy.sstr(varying), float(-constant / scale)
        self.edges.setdefault(key, set()).add(edge)
        return lambda point: holds(point[key], edge)


def _joined(combine: Callable[[Iterator[bool]], bool], tests: list[_Test]) -> _Test:
    return lambda point: combine(test(point) for test in tests)
