"""Headings of several lines: `Lasten [kN/m]` over `ständig`, `Wandkopf` over `n_Ed`."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.schedules.columns import Column, Headings, refuse_two_units, splits
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.groups import (
    beneath,
    changes_nothing,
    is_design_value,
    is_of_its_kind,
    names_a_part,
    subject_of,
)
from lotrecht.inputs.schedules.words import without_footnote
from lotrecht.messages import Unreadable, tr

_UNKNOWN_GROUP = (
    tr("'{group}' stands over '{own}', and may change what the values mean."),
    tr(
        "Without that heading it would be {name} ({title}). If that is right, delete it or "
        "set it apart from the column; if not, name the quantity in one cell ('lotrecht "
        "clause WORD' finds names)."
    ),
)


class Part(NamedTuple):
    text: str
    spot: Spot
    is_neighbours: bool = False  # it stands further left, and may or may not reach this far
    is_alone: bool = False  # it heads this column and no other


class Reading(NamedTuple):
    column: Column
    used: list[Part]


def read_stacked(headings: Headings, parts: list[Part], unit: str, cell_unit: str) -> Reading:
    """The lowest part names the quantity. Each above it is understood, or is a fault."""
    *groups, own = parts
    column, used = _named(headings, own, groups, unit, cell_unit)
    for group in reversed(groups):
        words, group_unit = _split(group)
        # `Lasten in MN/m` speaks of the loads wherever it stands; `Geometrie [m]` may end earlier.
        may_end = group.is_neighbours and not (changes_nothing(words) and "N" in group_unit)
        gives_unit = group_unit and not (may_end and column.unit)
        if gives_unit and parse_unit(group_unit).dimension == column.quantity.unit.dimension:
            refuse_two_units(f"{group.text} / {own.text}", group_unit, column.unit)
            column = column._replace(unit=column.unit or group_unit)
        if group not in used:
            meant = beneath(headings, words, column)
            if meant and group.is_neighbours and meant.quantity != column.quantity:
                meant = None  # only merging tells how far the group reaches
            column = meant or _agreeing(headings, group, own, column)
        elif subject_of(headings, words) and not is_of_its_kind(words, column):
            raise _unknown_group(group, own, column)
    return Reading(column, [own, *(g for g in groups if g in used or not g.is_neighbours)])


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
        if subject := subject_of(headings, words):
            if _varies_by(headings, subject, own):
                yield f"{subject}.{own.text}", [group], not group.is_neighbours
        elif subject := headings.subject_called(own.text):
            if _varies_by(headings, subject, group):
                yield f"{subject}.{words}", [group], False
        elif words and not group.is_neighbours:
            yield f"{words} {own.text}", [group], False
    yield own.text, [], True


def _varies_by(headings: Headings, subject: str, part: Part) -> bool:
    """`n_Gk` is the load at the foot, whatever section stands over it."""
    try:
        column = Headings(headings.rulebook, suggests=False).read(part.text)
    except Unreadable:
        return False
    is_section = headings.fixed[subject] == "section"
    return not is_section or column.submitted or is_design_value(column)


def _split(part: Part) -> tuple[str, str]:
    """A last word such as `t` or `m` is a unit only after `in`."""
    text = without_footnote(part.text)
    with suppress(Unreadable):
        words, unit = splits(text)[0]
        if text.endswith(("]", ")", f" in {unit}")) or "/" in unit or len(unit) > 1:
            return words, unit
    return text, ""


def _agreeing(headings: Headings, group: Part, own: Part, column: Column) -> Column:
    """Under `ständige Last`, `n_Gk` says the same again."""
    quick, quantity = Headings(headings.rulebook, suggests=False), column.quantity
    words, unit = _split(group)
    other = None
    for hint in (unit or column.unit or quantity.unit.text, unit):
        with suppress(Unreadable):
            other = other or quick.read(words, hint).quantity
    if other and not names_a_part(words):
        if other == quantity or group.is_neighbours:
            return column
        if group.is_alone:
            cause = tr("'{a}' and '{b}' differ.")
            mend = tr("Keep one.")
            raise Unreadable(cause.fill(a=group.text, b=own.text), mend)
    raise _unknown_group(group, own, column)


def _unknown_group(group: Part, own: Part, column: Column) -> Unreadable:
    (cause, mend), quantity = _UNKNOWN_GROUP, column.quantity
    return Unreadable(
        cause.fill(group=group.text, own=own.text),
        mend.fill(name=quantity.name, title=quantity.title),
    )
