"""Which inputs a sweep varies, and over which values."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from lotrecht.diffing.sweep.swept_proof import SweptProof
from lotrecht.evaluation.values.records import Node
from lotrecht.evaluation.values.walks import reached
from lotrecht.formulas.numerics import at_most
from lotrecht.inputs.case_files.reader import Settings
from lotrecht.inputs.names import find_quantity
from lotrecht.inputs.numbers import decimal_marks
from lotrecht.inputs.values import ValueReader, is_plausible
from lotrecht.messages import Place, Unreadable, refusing_at, tr
from lotrecht.rulebook.vocabulary import Quantity, Vocabulary

Range = tuple[Quantity, float, float]

_STEPS = 20
_FACTORS = (1 / 2, 7 / 12, 2 / 3, 3 / 4, 5 / 6, 11 / 12, 7 / 6, 4 / 3, 3 / 2, 7 / 4, 2)


@dataclass(frozen=True)
class SweptInput:
    quantity: Quantity
    levels: tuple[Any, ...]  # in SI; numbers ascend
    own: Any  # the value in the case, if it has one

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def start(self) -> Any:
        return self.own if self.own is None or self.own in self.levels else self.levels[0]

    @property
    def is_continuous(self) -> bool:
        return self.quantity.type == "number" and not self.quantity.values


def read_ranges(ranges: Settings, vocabulary: Vocabulary) -> list[Range]:
    found = []
    for word, text in ranges:
        place, ends = Place(f"{word}={text}"), text.split("..")
        with refusing_at(place):
            quantity = find_quantity(vocabulary, word.strip())
            if len(ends) != 2 or not quantity.is_numeric:
                cause = tr("This is no range of numbers.")
                raise Unreadable(cause, tr("Write it like a=20cm..30cm."))
            reader = ValueReader(decimal_marks(ends))
            low, high = sorted(reader.input(end, quantity, place).value for end in ends)
        found.append((quantity, low, high))
    return found


def axes_of(swept: SweptProof, changed: frozenset[str], ranges: list[Range]) -> list[SweptInput]:
    """Varies the choices that changed rules read, and the `ranges` or else their numbers."""
    case = swept.after
    vocabulary = case.rulebook.vocabulary

    def is_input(node: Node) -> bool:
        return node.name in case.givens or not (node.definition or node.preset)

    behind = list(_beneath(swept.roots(), is_input))
    read = list(_beneath((node for node in behind if node.name in changed), is_input))
    if not read or not {quantity.name for quantity, _, _ in ranges} <= {n.name for n in behind}:
        return []
    axes = {q.name: _over(q, low, high, swept.own_value(q)) for q, low, high in ranges}
    held = {
        name for name, givens in case.givens.items() for s in givens.values() if _is_set(s.place)
    }
    for name in dict.fromkeys(node.name for node in read if is_input(node)):
        quantity = vocabulary.quantities.get(name)
        is_free = name not in (*axes, *held, *vocabulary.kinds)
        if quantity and is_free and not (ranges and quantity.is_numeric):
            axes[name] = _around(quantity, swept.own_value(quantity))
    return [axis for axis in axes.values() if set(axis.levels) - {axis.own}]


def _is_set(place: Place) -> bool:
    """Tells whether a value comes from `--set` rather than from a file."""
    return not place.line and "=" in place.file


def _beneath(roots: Iterable[Node], is_input: Callable[[Node], bool]) -> Iterable[Node]:
    return reached(roots, lambda node: None if is_input(node) else node.scope.nodes)


def evenly(low: float, high: float, steps: int) -> list[float]:
    return [float(f"{low + (high - low) * step / steps:.12g}") for step in range(steps + 1)]


def _over(quantity: Quantity, low: float, high: float, own: Any) -> SweptInput:
    levels = (*(quantity.values or evenly(low, high, _STEPS)), *([] if own is None else [own]))
    within = (level for level in levels if at_most(low, level) and at_most(level, high))
    return _numeric(quantity, within, own)


def _around(quantity: Quantity, own: Any) -> SweptInput:
    """Takes every choice, or the numbers from half the case's value to twice it."""
    if quantity.type in ("boolean", "choice"):
        return SweptInput(quantity, tuple(quantity.choices) or (False, True), own)
    if not isinstance(own, float):
        return SweptInput(quantity, (), own)
    levels = quantity.values or (float(f"{own * factor:.3g}") for factor in _FACTORS)
    return _numeric(quantity, (*levels, own), own)


def _numeric(quantity: Quantity, levels: Iterable[float], own: Any) -> SweptInput:
    if quantity.type == "integer":
        levels = (float(round(level)) for level in levels)
    return SweptInput(
        quantity, tuple(sorted({v for v in levels if is_plausible(v, quantity)})), own
    )
