"""A formula as a sympy expression, built from the tree: no text ever reaches `sympify`."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from lotrecht.formulas import tree
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import as_text

_DEGREE = sympy.pi / 180
ARITHMETIC: dict[str, Callable[..., Any]] = {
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


def symbolic(expr: Expr) -> Any:
    """Arithmetic in exact SI numbers; whatever else stands for itself as a symbol."""
    match expr:
        case tree.Number(digits, unit):
            return sympy.Rational(digits) * sympy.Rational(f"{unit.factor:.12g}")
        case tree.Unary(name) | tree.Binary(name) | tree.Call(name) if name in ARITHMETIC:
            return ARITHMETIC[name](*map(symbolic, tree.operands(expr)))
    return sympy.Symbol(as_text(expr, "en"), real=True)
