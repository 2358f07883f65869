"""Slips in copying a value (another value, another unit, swapped digits), and other options."""

from collections.abc import Iterator
from functools import cached_property, partial
from itertools import pairwise
from math import log10
from typing import Any

from lotrecht.auditing.slips import OPTION, Slip, has_arguments, saying, worded
from lotrecht.evaluation.linking.linker import Linker
from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.evaluation.values.trial import constant, counterpart
from lotrecht.formulas import tree
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.numerics import equal, round_half_up
from lotrecht.formulas.typeset import in_both_languages
from lotrecht.grouping import indexed
from lotrecht.inputs.values import Stated
from lotrecht.messages import Text, verbatim
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.vocabulary import COMBINATION, Quantity

_USUAL_DECIMALS = 2
_UNIT_FACTORS = (10.0, 0.1, 100.0, 0.01, 1000.0, 0.001)
# Partial and combination factors are mixed up even where the calculation needs only one of them.
_FACTOR_FAMILIES = ("gamma", "psi")


def other_options(record: Record) -> Iterator[Slip]:
    quantity = record.node.quantity
    if quantity is None or quantity.role != "option":
        return
    values: list[Any] = [*quantity.choices] or [True, False]
    for value in values:
        if value != record.value:
            yield Slip(
                OPTION, record.node, constant(value), partial(_option, quantity, value), value
            )


def _option(quantity: Quantity, value: Any, labels: Labels) -> Text:
    key = {True: "yes", False: "no"}.get(value, value)
    return verbatim("{value} ({name}: {key})").fill(
        value=in_both_languages(labels.value(value, quantity.name)), name=quantity.name, key=key
    )


def decimals_of(stated: Stated) -> int:
    if not stated.half_digit:  # an outcome stands where we have a number
        return _USUAL_DECIMALS
    return -round(log10(2 * stated.half_digit / stated.unit.factor))


def digits_of(value: float, like: Stated) -> str:
    """The value as it would be printed in the unit and with the decimals of `like`."""
    return f"{round_half_up(value / like.unit.factor, decimals_of(like)):f}"


def swapped_digits(value: float, like: Stated) -> Iterator[float]:
    text = digits_of(value, like)
    places = [place for place, letter in enumerate(text) if letter.isdigit()]
    for first, second in pairwise(places):
        if text[first] != text[second] and text[: first + 1].strip("-0."):
            letters = list(text)
            letters[first], letters[second] = text[second], text[first]
            yield float("".join(letters)) * like.unit.factor


def taking(source: Record, factor: float = 1.0) -> Code:
    def take(run: Evaluator) -> Any:
        run.current.uses.append(source)
        return source.value * factor

    return take


class ValueSlips:
    """`by_node` holds the values that there are to mix up; `run` is where they are taken from."""

    def __init__(self, linker: Linker, run: Evaluator, by_node: dict[Node, list[Record]]) -> None:
        self.linker = linker
        self.run = run
        self.by_node = by_node

    def of(self, record: Record, printed: Stated | None) -> Iterator[Slip]:
        node = record.node
        if type(record.value) is not float or node.quantity is None:
            return
        for source, kind, name in self._neighbours(record):
            yield Slip("other_subject", node, taking(source), partial(_subject, kind, name), kind)
        for source in self._namesakes(record, node.quantity):
            name = source.node.name
            kind = "other_factor" if _family(name) in _FACTOR_FAMILIES else "other_quantity"
            yield Slip(kind, node, taking(source), worded(tree.Name(name)), name)
        if written := printed or record.stated:
            for value in swapped_digits(record.value, written):
                text = saying(in_both_languages(tree.Shown(value, written.unit, 9)))
                yield Slip("digits", node, constant(value), text)
            for factor in _UNIT_FACTORS if node.quantity.unit.text else ():
                yield _unit_slip(node, taking(record, factor), factor)

    def _neighbours(self, record: Record) -> Iterator[tuple[Record, str, str]]:
        """Take the same quantity in the other direction, at another section or of the next wall."""
        names = record.node.scope.slot_names
        for place, slot in enumerate(record.node.slots):
            before, after = record.key[:place], record.key[place + 1 :]
            line = [
                other
                for other in self.by_node.get(record.node, ())
                if other.key[:place] == before and other.key[place + 1 :] == after
            ]
            keys = [other.key for other in line]
            if names[slot] != COMBINATION and record.key in keys:
                at = keys.index(record.key)
                line = line[max(at - 2, 0) : at + 3]
            for other in line:
                if type(other.key[place]) is str and other.key != record.key:
                    source = counterpart(other, self.run)
                    if _differs(source, record):
                        yield source, names[slot], other.key[place]

    @cached_property
    def _families(self) -> dict[str, list[Node]]:
        numbers = (
            node for node in self.by_node if node.quantity and node.quantity.type == "number"
        )
        return indexed(numbers, lambda node: _family(node.name))

    def _is_worked_out(self, node: Node) -> bool:
        key = node.key(self.run.env)
        return any(record.key == key for record in self.by_node[node])

    def _namesakes(self, record: Record, quantity: Quantity) -> Iterator[Record]:
        """Take a quantity of a like name: γ_Q for γ_G, f_k for f_d, L_x for L_y."""
        scope, family = record.node.scope, _family(quantity.name)
        with self.run.visiting(bindings_of(record)):
            nodes = [node for node in self._families.get(family, ()) if self._is_worked_out(node)]
        if family in _FACTOR_FAMILIES:
            names = (name for name in scope.vocabulary.quantities if _family(name) == family)
            nodes = [self.linker.node(name, scope.order, scope.arguments) for name in names]
        seen = {quantity.name}
        for node in nodes:
            assert node.quantity is not None
            is_alike = node.quantity.unit.dimension == quantity.unit.dimension
            if is_alike and node.name not in seen and has_arguments(node.scope, record.node):
                with self.run.visiting(bindings_of(record)):
                    source = self.run.fetch(node)
                if _differs(source, record):
                    seen.add(node.name)
                    yield source


def _unit_slip(node: Node, code: Code, factor: float) -> Slip:
    text = f"{factor:g}" if factor > 1 else f"1/{1 / factor:g}"
    return Slip("unit", node, code, saying(verbatim(text)), factor)


def _family(name: str) -> str:
    return name.partition("_")[0]


def _differs(source: Record, record: Record) -> bool:
    return type(source.value) is float and not equal(source.value, record.value)


def _subject(kind: str, name: str, labels: Labels) -> Text:
    title = in_both_languages(labels.value(name, kind))
    return verbatim("{kind} {title}").fill(kind=labels.title(kind), title=title)
