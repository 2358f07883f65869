"""Reads the value of a cell, or says why it has none."""

import re

from lotrecht.documents.nodes import KEEP_ONE
from lotrecht.documents.sheets.cells import Flaw, SheetCell
from lotrecht.inputs.numbers import is_unit, split_number
from lotrecht.inputs.printed_results import plain_text
from lotrecht.inputs.schedules.columns import QuantityColumn
from lotrecht.inputs.schedules.words import plain_units
from lotrecht.inputs.trade_words import TRADE
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Unreadable, tr
from lotrecht.rulebook.book import Rulebook

_WITH_POINT = ValueReader(frozenset("."), certain=True)
_UNIT_FIRST = re.compile(r"([^-0-9]+?) ?(-?[0-9.]+)")
_SUPERSCRIPT = re.compile(r"(?<![A-Za-z⁻])[⁰¹²³⁴-⁹]|[⁽⁾]|(?<![A-Za-z])\^|\^(?!-?[0-9])")
_TYPED_DATE = re.compile(r"[0-9]{1,2}\.[0-9]{1,2}\.([0-9]{2}){0,2}|[0-9]{4}-[0-9]{2}-[0-9]{2}.*")
_FLAWS = {
    Flaw.ERROR: (tr("'{text}' is an error value."), tr("Mend the formula.")),
    Flaw.DATE: (
        tr("'{text}' is a date or a time."),
        tr(
            "Excel turns 2.5 into 2 May: format the cell as a number or as text, and type the "
            "value again."
        ),
    ),
    Flaw.UNSAVED: (
        tr("The formula '{text}' has no saved value that can be trusted."),
        tr("Open the file in Excel, recalculate it and save it."),
    ),
    Flaw.STRUCK: (
        tr("'{text}' is struck out, in whole or in part."),
        tr("Delete what does not hold, or put # before the id or the heading."),
    ),
    Flaw.DISGUISED: (
        tr("The cell holds '{text}', but its number format shows something else."),
        tr("Choose a plain format."),
    ),
}
_SEVERAL = tr("'{text}' are several values.")
_HAS_SUPERSCRIPT = tr("'{text}' holds a superscript.")
_MOVE_FOOTNOTE = tr("Put the footnote in a column 'remark'.")


def fault_of(cell: SheetCell, flaw: Flaw) -> Unreadable:
    cause, mend = _FLAWS[flaw]
    return Unreadable(cause.fill(text=cell.text), mend)


def flawless_text(cell: SheetCell) -> str:
    if cell.flaw:
        raise fault_of(cell, cell.flaw)
    return cell.text


def value_of(
    rulebook: Rulebook, typed: ValueReader, cell: SheetCell, column: QuantityColumn
) -> str:
    """Return the value as text: an input with all its digits, a result with those displayed."""
    text = flawless_text(cell)
    pattern = TRADE.value_patterns.get(column.quantity.name)
    if pattern and (spelt := re.fullmatch(pattern, text, re.IGNORECASE)):
        text = spelt[1]
    if cell.shown is None and column.quantity.is_numeric:
        if _TYPED_DATE.fullmatch(text):
            raise fault_of(cell, Flaw.DATE)
        if " | " in text:
            raise Unreadable(_SEVERAL.fill(text=text), KEEP_ONE)
        if _SUPERSCRIPT.search(text):
            raise Unreadable(_HAS_SUPERSCRIPT.fill(text=text), _MOVE_FOOTNOTE)
    text = plain_units((column.submitted and cell.shown) or text)
    if cell.shown and (found := _UNIT_FIRST.fullmatch(text)) and is_unit(found[1]):
        text = f"{found[2]} {found[1]}"
    number = split_number(text)
    if number and not number.unit:
        text = f"{text} {column.unit}".strip()
    values = typed if cell.shown is None else _WITH_POINT
    return plain_text(rulebook, values, text, column.quantity, column.submitted)
