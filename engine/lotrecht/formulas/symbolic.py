"""A formula as a sympy expression, built from the tree: no text ever reaches `sympify`."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from lotrecht.formulas import tree
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import as_text
from lotrecht.formulas.units import NO_UNIT, in_unit

_DEGREE = sympy.pi / 180
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": lambda first, second=None: -first if second is None else first - second,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda value: sympy.log(value, 10),
    "sin": lambda angle: sympy.sin(angle * _DEGREE),
    "cos": lambda angle: sympy.cos(angle * _DEGREE),
    "tan": lambda angle: sympy.tan(angle * _DEGREE),
    "atan": lambda value: sympy.atan(value) / _DEGREE,
    "floor": sympy.floor,
    "π": lambda: sympy.pi,
}
_OPERATIONS = _ARITHMETIC | {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}


def symbolic(expr: Expr) -> Any:
    """Arithmetic in exact SI numbers; whatever else stands for itself as a symbol."""
    match expr:
        case tree.Number(digits, unit):
            return sympy.Rational(digits) * sympy.Rational(f"{unit.factor:.12g}")
        case tree.Unary(name) | tree.Binary(name) | tree.Call(name) if name in _ARITHMETIC:
            term = _ARITHMETIC[name](*map(symbolic, tree.operands(expr)))
            if term.is_real or not term.is_number:  # sympy's Min would raise at ln(0)
                return term
    return sympy.Symbol(as_text(expr, "en"), real=True)


def with_values(formula: Expr, evaluate: Callable[[Expr], Any]) -> tuple[Any, dict[Any, Any]]:
    """For users: the expression of a formula that has a value, and the value of each symbol."""
    values = {}

    def build(expr: Expr) -> Any:
        match expr:
            case tree.Number():
                number = in_unit(expr.value, NO_UNIT)
                return sympy.Number(int(number) if number.is_integer() else number)
            case tree.Unary(name) | tree.Binary(name) | tree.Call(name) if name in _OPERATIONS:
                needed = (each for each in tree.operands(expr) if type(evaluate(each)) is not Gap)
                return _OPERATIONS[name](*map(build, needed))
            case tree.Comparison(signs, sides) if {type(evaluate(s)) for s in sides} == {float}:
                return sympy.And(*map(sympy.Rel, map(build, sides), map(build, sides[1:]), signs))
        symbol = sympy.Symbol(as_text(expr, "en"))  # no assumptions, so that users can name it
        values[symbol] = in_unit(evaluate(expr), NO_UNIT)
        return symbol

    return build(formula), values
