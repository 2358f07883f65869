"""Headings of several lines: `Lasten [kN/m]` over `ständig`, `Wandkopf` over `n_Ed`."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from lotrecht.intake.schedule.columns import Column, Headings, refuse_two_units, splits
from lotrecht.intake.schedule.grid import Spot
from lotrecht.intake.schedule.words import GROUP_WORDS, key_of
from lotrecht.language.units import parse_unit
from lotrecht.messages import Text, Unreadable


class Part(NamedTuple):
    text: str
    spot: Spot
    is_neighbours: bool = False  # it stands further left, and may or may not reach this far
    is_alone: bool = False  # it heads this column and no other


class Reading(NamedTuple):
    column: Column
    used: list[Part]


def read_stacked(headings: Headings, parts: list[Part], unit: str, cell_unit: str) -> Reading:
    """The lowest part names the quantity; those above may add a word, a section or the unit."""
    *groups, own = parts
    column, used = _named(headings, own, groups, unit, cell_unit)
    for group in groups:
        words, group_unit = _split(group)
        if group_unit and parse_unit(group_unit).dimension == column.quantity.unit.dimension:
            if not (group.is_neighbours and column.unit):
                refuse_two_units(f"{group.text} / {own.text}", group_unit, column.unit)
                column = column._replace(unit=column.unit or group_unit)
                used = [*used, group]
        elif not group_unit and key_of(words) in GROUP_WORDS:
            used = [*used, group]
        if group.is_alone:
            used = [*used, *_agreeing(headings, group, own, column)]
    return Reading(column, [own, *used])


def _named(headings: Headings, own: Part, groups: list[Part], unit: str, cell_unit: str) -> Reading:
    # A unit from above or from the cells may choose among quantities, but forbids none.
    hints = [hint for hint in (*(_split(g)[1] for g in reversed(groups)), cell_unit) if hint]
    quick = Headings(headings.rulebook, suggests=False)
    for text, used, is_binding in _spellings(headings, own, groups):
        for hint in hints if not (unit or _split(own)[1]) else ():
            with suppress(Unreadable):
                return _reading(quick.read(text, hint)._replace(unit=""), used)
        try:
            return _reading((headings if is_binding else quick).read(text, unit), used)
        except Unreadable:
            if is_binding:
                raise
    raise AssertionError("the last spelling is binding")


def _reading(column: Column, used: list[Part]) -> Reading:
    is_interpreted = column.is_interpreted or bool(used and column.within)
    return Reading(column._replace(is_interpreted=is_interpreted), used)


def _spellings(
    headings: Headings, own: Part, groups: list[Part]
) -> Iterator[tuple[str, list[Part], bool]]:
    """Each with the parts that it uses, and whether no other may be tried after it."""
    for group in reversed(groups):
        words = _split(group)[0]
        if subject := headings.subject_called(words):
            yield f"{subject}.{own.text}", [group], not group.is_neighbours
        elif subject := headings.subject_called(own.text):
            yield f"{subject}.{words}", [group], False
        elif words and not group.is_neighbours:
            yield f"{words} {own.text}", [group], False
    yield own.text, [], True


def _split(part: Part) -> tuple[str, str]:
    """A last word such as `t` or `m` is a unit only after `in`."""
    with suppress(Unreadable):
        words, unit = splits(part.text)[0]
        if part.text.endswith(("]", ")", f" in {unit}")) or "/" in unit or len(unit) > 1:
            return words, unit
    return part.text, ""


def _agreeing(headings: Headings, group: Part, own: Part, column: Column) -> list[Part]:
    try:
        other = Headings(headings.rulebook, suggests=False).read(group.text, column.unit)
    except Unreadable:
        return []
    if other.quantity != column.quantity:
        cause = Text("'{a}' und '{b}' sind verschiedene Größen.", "'{a}' and '{b}' differ.")
        raise Unreadable(
            cause.fill(a=group.text, b=own.text), Text("Behalten Sie eine.", "Keep one.")
        )
    return [group]
