"""Decides whether two rules say the same. What sympy cannot prove the same counts as changed."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from functools import cache
from itertools import compress
from typing import Any

import sympy

from lotrecht.formulas import tree
from lotrecht.formulas.symbolic import symbolic
from lotrecht.formulas.tree import Expr
from lotrecht.lint.branches import regions
from lotrecht.messages import Text, verbatim
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.fingerprint import NOT_MEANING
from lotrecht.rulebook.rules import Branch, Entry, Rule

_MOST_POINTS = 100_000
_EXTREMES = (sympy.Min, sympy.Max)


class Equivalence:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.same_formula = cache(self._same_formula)

    def same(self, a: Any, b: Any) -> bool:
        """Compares two entries, or any two of their parts."""
        if a == b or (isinstance(a, Text) and isinstance(b, Text)):
            return True
        if isinstance(a, Expr) and isinstance(b, Expr):
            return self.same_formula(a, b)
        if type(a) is not type(b):
            return False
        if isinstance(a, tuple):
            return len(a) == len(b) and all(map(self.same, a, b))
        if not is_dataclass(a):
            return False
        apart = NOT_MEANING | {"branches", "when"} if isinstance(a, Entry | Branch) else set()
        names = (field.name for field in fields(a) if field.name not in apart)
        if not all(self.same(getattr(a, name), getattr(b, name)) for name in names):
            return False
        return not isinstance(a, Rule) or self._same_branches(a.branches, b.branches)

    def _same_branches(self, ours: tuple[Branch, ...], theirs: tuple[Branch, ...]) -> bool:
        """In every case, the branches that hold must agree, however they are cut or ordered."""
        same = cache(self.same)

        def agree(holds: list[bool]) -> bool:
            taken = compress(ours, holds), compress(theirs, holds[len(ours) :])
            return same(*(next(branches, None) for branches in taken))

        return self._everywhere([branch.when for branch in (*ours, *theirs)], agree)

    def _same_formula(self, a: Expr, b: Expr) -> bool:
        if _is_logical(a) or _is_logical(b):
            return self._everywhere([a, b], lambda holds: holds[0] == holds[1])
        return bool(self._normal(a) == self._normal(b))

    def _everywhere(self, conditions: list[Expr | None], test: Callable[..., bool]) -> bool:
        numbered = enumerate(regions(conditions, self.rulebook.vocabulary))
        return all(number < _MOST_POINTS and test(holds) for number, (_, holds) in numbered)

    def _normal(self, expr: Expr) -> Any:
        term = symbolic(self._with_normal_sums(expr))
        return _outermost_extremes(term.xreplace({s: self._signed(s) for s in term.free_symbols}))

    def _with_normal_sums(self, expr: Expr) -> Expr:
        if isinstance(expr, tree.Aggregate) and not _is_logical(expr.body):
            return replace(expr, body=tree.Label(verbatim(str(self._normal(expr.body)))))
        return tree.map_operands(expr, self._with_normal_sums)

    def _signed(self, symbol: Any) -> Any:
        """Tells sympy the sign that an input's range gives it. A computed value may have any."""
        quantity = self.rulebook.vocabulary.quantities.get(symbol.name)
        if not (quantity and quantity.range) or quantity.name in self.rulebook.computed:
            return symbol
        low = quantity.range[0]
        sign = "positive" if low > 0 else "nonnegative" if low == 0 else "real"
        return sympy.Symbol(symbol.name, **{sign: True})


def _is_logical(expr: Expr) -> bool:
    if isinstance(expr, tree.Constant):
        return isinstance(expr.value, bool)
    return tree.is_junction(expr) or isinstance(expr, tree.Comparison | tree.Among)


def _outermost_extremes(term: Any) -> Any:
    """`min(x, y) * k + c` as `min(x * k + c, y * k + c)`, where k cannot be negative."""
    if term.is_Atom:
        return term
    parts = [_outermost_extremes(part) for part in term.args]
    extremes = [part for part in parts if isinstance(part, _EXTREMES)]
    if len(extremes) == 1 and (term.is_Add or term.is_Mul):
        (extreme,) = extremes
        rest = term.func(*(part for part in parts if part is not extreme))
        if term.is_Add or rest.is_nonnegative:
            return extreme.func(*(_outermost_extremes(term.func(rest, x)) for x in extreme.args))
    rebuilt = term.func(*parts)
    return rebuilt if rebuilt.has(*_EXTREMES) else sympy.cancel(rebuilt)
