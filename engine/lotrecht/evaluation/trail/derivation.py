"""Formula, numbers, result: the lines of one step, read from the values that were computed."""

from typing import Any

from lotrecht.evaluation.linking.linker import Linker
from lotrecht.evaluation.linking.scope import Loop, Scope
from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.formulas import tree
from lotrecht.formulas.derivation import Derivation, Line, Over, TableEntry
from lotrecht.formulas.gaps import Gap, is_not_applicable
from lotrecht.formulas.lookup import cells_of, formula_of
from lotrecht.formulas.numerics import OPPOSITES
from lotrecht.formulas.table import Table
from lotrecht.formulas.tree import Expr
from lotrecht.messages import joined, verbatim
from lotrecht.rulebook.labels import Labels, compared_name
from lotrecht.rulebook.rules import Check, Rule

_INPUT_DIGITS = 9  # an input is shown as it was given
_MOST_TERMS = 40
_UNKNOWN, _DASH, _MORE = (tree.Label(verbatim(mark)) for mark in "?–…")


def derive(linker: Linker, run: Evaluator, labels: Labels, record: Record) -> Derivation:
    with run.revisiting(record):
        return _Deriver(record, linker.scope_of(record.node), run, labels).derive()


class _Deriver:
    def __init__(self, record: Record, scope: Scope, run: Evaluator, labels: Labels) -> None:
        self.scope = scope
        self.record = record
        self.run = run
        self.labels = labels
        kinds = run.case.rulebook.vocabulary.kinds
        arguments = [self.labels.value(v, n) for n, v in bindings_of(record) if n not in kinds]
        self.derivation = Derivation(self.labels.name(record.node.name, tuple(arguments)))

    def derive(self) -> Derivation:
        record, derivation = self.record, self.derivation
        definition = record.node.definition
        if type(record.value) is not Gap:
            digits = _INPUT_DIGITS if record.stated else 4
            derivation.result = self.labels.value(record.value, record.node.name, digits)
        if definition is None or record.stated or record.is_preset:
            return derivation
        if definition.applies and (not record.applies or is_not_applicable(record.value)):
            derivation.condition = self._why(definition.applies, False)
        elif isinstance(definition, Check):
            derivation.body = self._line(definition.inequality)
        elif isinstance(definition, Rule):
            self._rule(definition)
        return derivation

    def _rule(self, rule: Rule) -> None:
        branch = self.record.branch or (None if rule.branches[0].when else rule.branches[0])
        if branch is None:
            return
        others = [b.when for b in rule.branches if b.when]
        if others:
            condition = branch.when or tree.chained("or", others)
            self.derivation.condition = self._why(condition, branch.when is not None)
        body = branch.body
        if isinstance(body, Table):
            self._table(body)
        formula = formula_of(self.record.reading) if isinstance(body, Table) else body
        if isinstance(formula, Expr):
            self.derivation.body = self._line(formula, self.record.node.name)
        if isinstance(formula, tree.Number) and formula.unit == getattr(
            self.derivation.result, "unit", None
        ):
            self.derivation.result = formula  # with the digits that the norm prints

    def _table(self, table: Table) -> None:
        cells = cells_of(self.record.reading)
        for depth, axis in enumerate(table.axes):
            heads = list(dict.fromkeys(cell.heads[depth] for cell in cells))
            if not (heads and all(head.is_wildcard for head in heads)):
                texts = joined((self.labels.head(head, axis.formula) for head in heads), " … ")
                is_row = depth < len(table.row_heads[0])
                self.derivation.table.append(TableEntry(self._line(axis.formula), texts, is_row))

    def _why(self, condition: Expr, truth: bool) -> Line:
        """The parts of a condition that decide it, each worded so that it is true."""
        scope = self.scope.fresh()
        facts = list(dict.fromkeys(self._facts(condition, truth, scope)))
        formula = self.labels.formula(tree.chained("and", facts))
        numbers = [self._substitute(f, scope, None) for f in facts if _compares_numbers(f)]
        return Line(formula, tree.chained("and", numbers) if numbers else formula)

    def _facts(self, expr: Expr, truth: bool, scope: Scope) -> list[Expr]:
        match expr:
            case tree.Unary("not", operand):
                return self._facts(operand, not truth, scope)
            case tree.Binary("and" | "or" as word, left, right):
                if truth == (word == "and"):
                    return self._facts(left, truth, scope) + self._facts(right, truth, scope)
                decides = left if scope.compile(left)(self.run) is truth else right
                return self._facts(decides, truth, scope)
            case tree.Among(operand, (tree.Constant(), *_)):
                actual = tree.Constant(scope.compile(operand)(self.run))
                return [tree.Comparison(("==",), (operand, actual))]
            case tree.Comparison((sign,), operands) if not truth:
                return [tree.Comparison((OPPOSITES[sign],), operands)]
        return [expr if truth else tree.Unary("not", expr)]

    def _line(self, expr: Expr, about: str | None = None) -> Line:
        scope = self.scope.fresh()
        return Line(self.labels.formula(expr, about), self._substitute(expr, scope, about))

    def _substitute(self, expr: Expr, scope: Scope, about: str | None) -> Expr:
        match expr:
            case tree.Name():
                return self._value(expr, scope)
            case tree.Constant(str(choice)):
                return self.labels.value(choice, about)
            case tree.Query() | tree.Call("entry", _):
                series = expr.arguments[0] if isinstance(expr, tree.Call) else None
                name = series.name if isinstance(series, tree.Name) else about if series else None
                return self._shown(scope.compile(expr)(self.run), name)
            case tree.Call("this", (operand,)):
                assert scope.outer is not None
                inside, self.run.env = self.run.env, self.run.outer.pop()
                shown = self._substitute(operand, scope.outer, about)
                self.run.outer.append(self.run.env)
                self.run.env = inside
                return shown
            case tree.Aggregate():
                return self._terms(expr, scope)
        about = compared_name(expr) or about
        return tree.map_operands(expr, lambda operand: self._substitute(operand, scope, about))

    def _value(self, name: tree.Name, scope: Scope) -> Expr:
        uses = self.run.current.uses
        uses.clear()
        value = scope.compile(name)(self.run)
        shown = self._shown(value, name.name, _INPUT_DIGITS if uses and uses[-1].stated else 4)
        if shown is _UNKNOWN and type(self.record.value) is not Gap:  # it was not needed
            return self.labels.formula(name)
        if isinstance(value, bool):  # a bare "no" would not say what is denied
            return self.labels.name(name.name, (shown,))
        return shown

    def _shown(self, value: Any, name: str | None, digits: int = 4) -> Expr:
        if type(value) is Gap:
            return _DASH if is_not_applicable(value) else _UNKNOWN
        return self.labels.value(value, name, digits)

    def _terms(self, expr: tree.Aggregate, scope: Scope) -> Expr:
        loop = Loop(expr.kind, expr.filter, scope)
        ids = loop.ids(self.run)
        if type(ids) is Gap:
            return _UNKNOWN
        terms: list[Expr] = []
        included: list[str] = []
        excluded: list[str] = []
        for name, keep in loop.visit(self.run, ids):
            (excluded if keep is False else included).append(name)
            if keep is not False and len(terms) <= _MOST_TERMS:
                is_shown = len(terms) < _MOST_TERMS
                terms.append(self._substitute(expr.body, loop.inner, None) if is_shown else _MORE)
        over = Over(self.labels.title(expr.kind), tuple(included), tuple(excluded))
        if scope.outer is None and over not in self.derivation.over:
            self.derivation.over.append(over)
        if expr.function == "count":
            return tree.Number(str(len(included)))
        if expr.function == "sum":
            return tree.chained("+", terms or [tree.Number("0")])
        return tree.Call(expr.function, tuple(terms or [_DASH]))


def _compares_numbers(fact: Expr) -> bool:
    """Putting values into `not top_storey` or `slab == 'concrete'` would only repeat it."""
    fact = fact.operand if isinstance(fact, tree.Unary) else fact
    is_about_words = any(isinstance(operand, tree.Constant) for operand in tree.operands(fact))
    return not (is_about_words or isinstance(fact, tree.Name | tree.Query))
