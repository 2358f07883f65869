"""Reads a heading of several lines, such as `Lasten [kN/m]` over `ständig`."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from lotrecht.formulas.units import parse_unit
from lotrecht.inputs.schedules import columns, groups
from lotrecht.inputs.schedules.columns import HeadingLookup, QuantityColumn
from lotrecht.inputs.schedules.grid import Spot
from lotrecht.inputs.schedules.words import without_footnote
from lotrecht.messages import Unreadable, tr

_UNKNOWN_GROUP = tr("'{group}' stands over '{own}', and may change what the values mean.")
_SET_APART = tr(
    "Without that heading it would be {name} ({title}). If that is right, delete it or "
    "set it apart from the column; if not, name the quantity in one cell ('lotrecht "
    "clause WORD' finds names)."
)


class HeaderText(NamedTuple):
    """A text of the header that stands over a column, or may do so."""

    text: str
    spot: Spot
    is_from_the_left: bool = False  # it stands further left, and may or may not reach this far
    is_alone: bool = False  # it heads this column and no other


def read_stacked(
    headings: HeadingLookup, parts: list[HeaderText], unit: str, cell_unit: str
) -> tuple[QuantityColumn, list[HeaderText]]:
    """Return the column and the texts used. The lowest names it, and an unknown group raises."""
    *above, own = parts
    # A unit from above or from the cells may choose among quantities, but forbids none.
    hints = [*(_split(group)[1] for group in reversed(above)), cell_unit]
    column, used = _named(headings, parts, unit, [] if unit or _split(own)[1] else hints)
    if used and column.within:
        column = column._replace(is_interpreted=True)
    for group in reversed(above):
        words, group_unit = _split(group)
        # `Lasten in MN/m` speaks of the loads wherever it stands; `Geometrie [m]` may end earlier.
        is_of_loads = groups.changes_nothing(words) and "N" in group_unit
        may_end = group.is_from_the_left and not is_of_loads
        gives_unit = group_unit and not (may_end and column.unit)
        if gives_unit and parse_unit(group_unit).dimension == column.quantity.unit.dimension:
            columns.refuse_two_units(f"{group.text} / {own.text}", group_unit, column.unit)
            column = column._replace(unit=column.unit or group_unit)
        if group not in used:
            meant = groups.column_beneath(headings, words, column)
            if meant and group.is_from_the_left and meant.quantity != column.quantity:
                meant = None  # only merging tells how far the group reaches
            column = meant or _checked_against_group(headings, group, own, column)
        elif groups.subject_of(headings, words) and not groups.is_of_its_kind(words, column):
            raise _unknown_group(group, own, column)
    return column, [own, *(g for g in above if g in used or not g.is_from_the_left)]


def _named(
    headings: HeadingLookup, parts: list[HeaderText], unit: str, hints: list[str]
) -> tuple[QuantityColumn, list[HeaderText]]:
    """Return the column that the lowest heading names, and the groups that are part of its name."""
    for text, used, is_binding in _spellings(headings, parts[-1], parts[:-1]):
        for hint in filter(None, hints):
            if column := headings.read_if_known(text, hint):
                return column._replace(unit=""), used
        read = headings.read if is_binding else headings.read_if_known
        if column := read(text, unit):
            return column, used
    raise AssertionError("the last spelling is binding")


def _spellings(
    headings: HeadingLookup, own: HeaderText, above: list[HeaderText]
) -> Iterator[tuple[str, list[HeaderText], bool]]:
    """Yield each name to try, the groups that it includes, and whether it is the last try."""
    for group in reversed(above):
        words = _split(group)[0]
        if subject := groups.subject_of(headings, words):
            if _varies_by(headings, subject, own):
                yield f"{subject}.{own.text}", [group], not group.is_from_the_left
        elif subject := headings.subject_called(own.text):
            if _varies_by(headings, subject, group):
                yield f"{subject}.{words}", [group], False
        elif words and not group.is_from_the_left:
            yield f"{words} {own.text}", [group], False
    yield own.text, [], True


def _varies_by(headings: HeadingLookup, subject: str, part: HeaderText) -> bool:
    """Whether the quantity has a value per section or direction. `n_Gk` has only one."""
    column = headings.read_if_known(part.text)
    is_section = headings.fixed[subject] == "section"
    is_design = column and (column.submitted or groups.is_design_value(column))
    return bool(is_design if is_section else column)


def _split(part: HeaderText) -> tuple[str, str]:
    """A last word such as `t` or `m` is a unit only after `in`."""
    text = without_footnote(part.text)
    with suppress(Unreadable):
        words, unit = columns.name_and_unit_splits(text)[0]
        if text.endswith(("]", ")", f" in {unit}")) or "/" in unit or len(unit) > 1:
            return words, unit
    return text, ""


def _checked_against_group(
    headings: HeadingLookup, group: HeaderText, own: HeaderText, column: QuantityColumn
) -> QuantityColumn:
    """Accept a group that only repeats the heading, as `ständige Last` does over `n_Gk`."""
    quantity, (words, unit) = column.quantity, _split(group)
    other = headings.read_if_known(words, unit or column.unit or quantity.unit.text)
    other = other or headings.read_if_known(words, unit)
    if other and not groups.names_a_part(words):
        if other.quantity == quantity or group.is_from_the_left:
            return column
        if group.is_alone:
            cause = tr("'{a}' and '{b}' differ.").fill(a=group.text, b=own.text)
            raise Unreadable(cause, tr("Keep one."))
    raise _unknown_group(group, own, column)


def _unknown_group(group: HeaderText, own: HeaderText, column: QuantityColumn) -> Unreadable:
    mend = _SET_APART.fill(name=column.quantity.name, title=column.quantity.title)
    return Unreadable(_UNKNOWN_GROUP.fill(group=group.text, own=own.text), mend)
