"""Formulas that differ from a given one by a single change."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from lotrecht.formulas import tree
from lotrecht.formulas.tree import Expr


class Replacement(NamedTuple):
    """What may stand in place of one part of a formula."""

    kind: str
    replacement: Expr
    about: Expr  # what was left out, or else the part as it was


class Edit(NamedTuple):
    change: Replacement
    formula: Expr  # the whole formula with the change made


Changes = Callable[[Expr], Iterable[Replacement]]
_OPPOSITE = {"min": "max", "max": "min"}


def single_edits(formula: Expr, *sources: Changes) -> Iterator[Edit]:
    """Each change that a source offers for each part, outermost first."""
    for changes in sources:
        for change in changes(formula):
            yield Edit(change, change.replacement)
    for position, operand in enumerate(tree.operands(formula)):
        for change, edited in single_edits(operand, *sources):
            yield Edit(change, _with_operand(formula, position, edited))


def _with_operand(formula: Expr, position: int, new: Expr) -> Expr:
    positions = count()
    return tree.map_operands(formula, lambda old: new if next(positions) == position else old)


def omissions(part: Expr) -> Iterator[Replacement]:
    """One factor, divisor, term, bound, power or root is left out."""
    match part:
        case tree.Binary("*" | "+" as operator, left, right):
            kind, chain = ("factor", "*/") if operator == "*" else ("term", "+-")
            yield Replacement(kind, left, right)
            if not (isinstance(left, tree.Binary) and left.operator in chain):
                yield Replacement(kind, right, left)
        case tree.Binary("/", left, right):
            yield Replacement("divisor", left, right)
        case tree.Binary("-", left, right):
            yield Replacement("term", left, right)
        case tree.Binary("**", base, _) | tree.Call("sqrt", (base,)):
            yield Replacement("power", base, part)
        case tree.Call("min" | "max", arguments):
            for position, bound in enumerate(arguments):
                rest = arguments[:position] + arguments[position + 1 :]
                kept = replace(part, arguments=rest) if len(rest) > 1 else rest[0]
                yield Replacement("bound", kept, bound)


def reversals(part: Expr) -> Iterator[Replacement]:
    """`min` for `max`, plus for minus, and the other way round."""
    match part:
        case tree.Call("min" | "max") | tree.Aggregate("min" | "max"):
            yield Replacement("extreme", replace(part, function=_OPPOSITE[part.function]), part)
        case tree.Binary("+" | "-" as operator, _, right):
            yield Replacement(
                "sign", replace(part, operator="+" if operator == "-" else "-"), right
            )
