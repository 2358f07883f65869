"""A formula as a sympy expression, built from the tree: no text ever reaches `sympify`."""

import operator
from typing import Any

import sympy

from lotrecht.formulas import tree
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import as_text

_OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
_FUNCTIONS = {
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "sqrt": sympy.sqrt,
    "log10": lambda value: sympy.log(value, 10),
}


def symbolic(expr: Expr) -> Any:
    """Arithmetic in exact SI numbers; whatever else stands for itself as a symbol."""
    match expr:
        case tree.Number(digits, unit):
            return sympy.Rational(digits) * sympy.Rational(f"{unit.factor:.12g}")
        case tree.Unary("-", operand):
            return -symbolic(operand)
        case tree.Binary(sign, left, right) if sign in _OPERATIONS:
            return _OPERATIONS[sign](symbolic(left), symbolic(right))
        case tree.Call(function, arguments) if function in _FUNCTIONS:
            return _FUNCTIONS[function](*map(symbolic, arguments))
    return sympy.Symbol(as_text(expr, "en"), real=True)
