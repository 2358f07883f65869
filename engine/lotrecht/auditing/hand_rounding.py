"""Tries the usual ways of rounding by hand on the steps that are not submitted.

A tolerance for such steps would hide small errors. So a way of rounding counts only where it gives
the submitted value to its last digit.
"""

from collections.abc import Callable
from math import floor, log10
from typing import Any

from lotrecht.auditing.causes import Stretch
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.evaluation.values.trial import counterpart
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.numerics import round_half_up

_MOST_STEPS = 150  # more are not worked out by hand
_FARTHEST = 0.03  # spares the trials where the difference is plainly no rounding

# The decimals kept, by the power of ten of the first digit.
_Habit = Callable[[int], int]
_HABITS: tuple[_Habit, ...] = (
    lambda power: max(2, 1 - power),  # two decimals, but at least two digits
    lambda power: max(3, 1 - power),
    lambda power: max(0, 2 - power),  # three digits
)


def is_rounded_by_hand(stretch: Stretch) -> bool:
    stated, right = stretch.entry.claim.stated, stretch.by_rule
    if not (type(stated.value) is float and type(right) is float):
        return False
    if abs(stated.value - right) > _FARTHEST * abs(right) + stated.half_digit:
        return False
    for codes in ways_of_rounding([step for step in stretch.steps if not stretch.is_start(step)]):
        value = stretch.entry.read(counterpart(stretch.end, stretch.trial_with(codes)))
        if type(value) is float and stated.is_print_of(value):
            return True
    return False


def ways_of_rounding(steps: list[Record]) -> list[dict[Record, Code]]:
    computed = [
        step
        for step in steps
        if step.node.definition and type(step.value) is float
        if not (step.stated or step.is_preset)
    ]
    habits = _HABITS if computed and sum(step.node.is_step for step in steps) <= _MOST_STEPS else ()
    return [{step: _rounding(step.node, habit) for step in computed} for habit in habits]


def _rounding(node: Node, habit: _Habit) -> Code:
    factor = node.quantity.unit.factor if node.quantity else 1.0

    def rounded(run: Evaluator) -> Any:
        value = node.code(run)
        if type(value) is not float or not value:
            return value
        number = value / factor
        return float(round_half_up(number, habit(floor(log10(abs(number)))))) * factor

    return rounded
