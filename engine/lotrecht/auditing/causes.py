"""Tries slips on the steps between a submitted value and the nearest ones before it."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from lotrecht.auditing.rounding import Rounding
from lotrecht.auditing.rule_slips import rule_slips
from lotrecht.auditing.slips import KINDS, Slip, saying
from lotrecht.auditing.submission import Submission, Submitted
from lotrecht.auditing.value_slips import ValueSlips, digits_of, other_options
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, address_of, constant, counterpart
from lotrecht.evaluation.values.walks import all_behind, reached, users_among
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.numerics import TOLERANCE
from lotrecht.grouping import grouped
from lotrecht.inputs.values import Stated
from lotrecht.messages import verbatim

_RANKS = {kind: rank for rank, kind in enumerate(KINDS)}
_TAKEN_FROM_ELSEWHERE = ("other_subject", "other_quantity", "other_factor")
_NO_WORDS = saying(verbatim(""))
_MOST_STEPS = 150  # searched for one value, the nearest first


class Match(NamedTuple):
    """A slip that reproduces a submitted value."""

    slip: Slip
    record: Record
    is_exact: bool  # to the last digit, without the help of rounding


class Stretch:
    """The unprinted steps that lead from earlier submitted values to one submitted value."""

    def __init__(self, entry: Submitted, submission: Submission, rounding: Rounding) -> None:
        self.entry = entry
        self.author = submission.author
        self.rounding = rounding
        self.end = submission.own_record(entry)
        self.by_rule = submission.from_submitted(entry)
        self.records = reached([self.end], lambda r: None if self.is_start(r) else r.uses)
        self._users = users_among(r for r in self.records if not self.is_start(r))

    def is_start(self, record: Record) -> bool:
        return record is not self.end and record in self.author.printed

    @cached_property
    def steps(self) -> list[Record]:
        """The steps before the submitted value, except those that only list combinations."""

        def onward(record: Record) -> Iterable[Record]:
            return () if self.is_start(record) else (r for r in record.uses if r.node.is_step)

        return list(reached([self.end], onward))[1:]

    def suspects(self) -> list[Record]:
        """Return the steps to try slips on. A frame's inputs are too slow to vary."""
        models = (r for r in self.records if r.node.quantity and r.node.quantity.type == "series")
        inside = reached(models, lambda r: None if self.is_start(r) else r.uses)
        steps = (r for r in (self.end, *self.steps) if r.node.quantity and r not in inside)
        return list(islice(steps, _MOST_STEPS))

    def alike(self, records: Iterable[Record]) -> Iterable[list[Record]]:
        """Group the records that take the same path through a rule: one slip hits them all."""
        return grouped(
            records, lambda r: (r.node, id(r.branch), id(r.reading), r.is_preset, bool(r.stated))
        )

    def trial(self, records: list[Record], code: Code) -> Trial:
        return self.trial_with(dict.fromkeys(records, code))

    def trial_with(self, codes: dict[Record, Code]) -> Trial:
        return Trial(self.author, codes, reached(codes, self._users.get))

    def match(self, records: list[Record], slip: Slip) -> Match | None:
        trial, stated = self.trial(records, slip.code), self.entry.claim.stated
        end = counterpart(self.end, trial)
        value = self.entry.read(end)
        if not (type(value) is float and type(stated.value) is float):
            is_same = type(value) is type(stated.value) and value == stated.value
            return Match(slip, records[0], True) if is_same else None
        if stated.value == 0 and slip.kind == "unit":  # any small enough number prints as zero
            return None
        if stated.is_print_of(value):
            return Match(slip, records[0], True)
        if self._is_near(value) and self.rounding.within(trial).band(end).reaches(stated, value):
            return Match(slip, records[0], False)
        return None

    def _is_near(self, value: float) -> bool:
        """Tell roughly whether a slip could fit, before its rounding is measured."""
        stated, band = self.entry.claim.stated, self.rounding.band(self.end)
        scale = abs(value / self.by_rule) if type(self.by_rule) is float and self.by_rule else 1.0
        reach = 4 * max(scale, 1.0) * max(-band.low, band.high) + 0.01 * abs(value)
        return bool(abs(value - stated.value) <= stated.half_digit + reach)

    def alternatives(self) -> list[Match]:
        options = (r for r in self.records if r.node.quantity and r.node.quantity.role == "option")
        tried = ((group, slip) for group in self.alike(options) for slip in other_options(group[0]))
        return [match for group, slip in tried if (match := self.match(group, slip))]


class CauseSearch:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        self.values = ValueSlips(
            submission.evaluation.linker, submission.author, submission.by_node
        )
        self._known: dict[str, set[tuple[str, str, object]]] = {}

    def matches(self, stretch: Stretch) -> list[Match]:
        """Return the slips that fit. One that fitted for another subject ends the search."""
        known = self._known.setdefault(stretch.entry.claim.name, set())
        suspects = stretch.suspects()
        names = {name for _, name, _ in known}
        familiar = self._slips(stretch, [r for r in suspects if r.node.name in names])
        found = self._matching(stretch, (pair for pair in familiar if pair[1].signature in known))
        if not found:
            found = self._matching(stretch, self._slips(stretch, suspects))
        known.update(match.slip.signature for match in found)
        return sorted(found, key=lambda match: _RANKS[match.slip.kind])

    def _matching(
        self, stretch: Stretch, slips: Iterable[tuple[list[Record], Slip]]
    ) -> list[Match]:
        found: dict[object, Match] = {}
        for records, slip in slips:
            if slip.signature not in found:
                match = stretch.match(records, slip)
                if match and not self._is_circular(stretch, records, slip):
                    found[slip.signature] = match
        return list(found.values())

    def _is_circular(self, stretch: Stretch, records: list[Record], slip: Slip) -> bool:
        """Tell whether the slip takes a value that itself follows from the deviation."""
        if slip.kind not in _TAKEN_FROM_ELSEWHERE:
            return False
        taken = counterpart(records[0], stretch.trial(records, slip.code)).uses
        printed = self.submission.author.printed
        return any(printed.get(record) is stretch.entry for record in all_behind(taken))

    def _slips(self, stretch: Stretch, steps: list[Record]) -> Iterator[tuple[list[Record], Slip]]:
        printed, linker = self.submission.author.printed, self.submission.evaluation.linker
        for group in stretch.alike(step for step in steps if not stretch.is_start(step)):
            yield from ((group, slip) for slip in rule_slips(group[0], linker))
        numbers = (step for step in steps if step is not stretch.end and type(step.value) is float)
        for group in grouped(numbers, lambda step: (step.node, step.value)):
            stated = printed[group[0]].claim.stated if group[0] in printed else None
            yield from ((group, slip) for slip in self.values.of(group[0], stated))
        stated_value = stretch.entry.claim.stated.value
        if stretch.end in steps and type(stretch.by_rule) is type(stated_value) is float:
            yield from (([stretch.end], slip) for slip in self._in_writing_down(stretch))

    def _in_writing_down(self, stretch: Stretch) -> Iterator[Slip]:
        end, stated = stretch.end, stretch.entry.claim.stated
        right = Record(*address_of(end))
        right.value, right.uses, right.stated = stretch.by_rule, end.uses, end.stated
        yield from self.values.of(right, stated)


def is_cut_off(stated: Stated, right: Any) -> bool:
    if not (type(stated.value) is float and type(right) is float and stated.value * right > 0):
        return False
    digit = 2 * stated.half_digit * (1 - TOLERANCE)
    return bool(0 < abs(right) - abs(stated.value) < digit)


def cut_off(stretch: Stretch) -> list[Match]:
    """Match a value whose last digits were cut off. So small a gap needs no other cause."""
    stated = stretch.entry.claim.stated
    slip = Slip("truncated", stretch.end.node, constant(stated.value), _NO_WORDS)
    is_so = is_cut_off(stated, stretch.by_rule) or is_cut_off(stated, stretch.entry.ours)
    return [Match(slip, stretch.end, True)] if is_so else []


def neglected(stretch: Stretch) -> list[Match]:
    """Match a share of the resistance that the author has set to zero, such as f_vk0."""
    value, quantity = stretch.entry.claim.stated.value, stretch.end.node.quantity
    if quantity is None or quantity.safer != "lower":
        return []
    slip = Slip("neglected", stretch.end.node, constant(value), _NO_WORDS)
    return [Match(slip, stretch.end, True)] if type(value) is float and value == 0 else []


def misprint(stretch: Stretch) -> list[Match]:
    """Match one wrong digit among at least four. The last could be any small error."""
    stated = stretch.entry.claim.stated
    if not (type(stated.value) is float and type(stretch.by_rule) is float):
        return []
    printed, right = (digits_of(value, stated) for value in (stated.value, stretch.by_rule))
    is_long = len(right.replace(".", "").lstrip("-0")) > 3
    if not is_long or len(printed) != len(right) or printed[-1] != right[-1]:
        return []
    slip = Slip("misprint", stretch.end.node, constant(stated.value), _NO_WORDS)
    is_one_digit = sum(a != b for a, b in zip(printed, right, strict=True)) == 1
    return [Match(slip, stretch.end, True)] if is_one_digit else []
