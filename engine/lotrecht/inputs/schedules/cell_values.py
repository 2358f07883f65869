"""The value that a cell gives, or why it gives none."""

import re

from lotrecht.documents.nodes import KEEP_ONE
from lotrecht.documents.sheets.cells import Cell, Flaw
from lotrecht.inputs.case_files.claims import plain_text
from lotrecht.inputs.numbers import is_unit, split_number
from lotrecht.inputs.schedules.columns import Column
from lotrecht.inputs.schedules.words import plain_units
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Text, Unreadable
from lotrecht.rulebook.book import Rulebook

_WITH_POINT = ValueReader(frozenset("."), certain=True)
_UNIT_FIRST = re.compile(r"([^-0-9]+?) ?(-?[0-9.]+)")
_SUPERSCRIPT = re.compile(r"(?<![A-Za-z⁻])[⁰¹²³⁴-⁹]|[⁽⁾]|(?<![A-Za-z])\^|\^(?!-?[0-9])")
_TYPED_DATE = re.compile(r"[0-9]{1,2}\.[0-9]{1,2}\.([0-9]{2}){0,2}|[0-9]{4}-[0-9]{2}-[0-9]{2}.*")
_SIDES = re.compile(r"([1-4]) ?-? ?(?:seitig(?: gehalten)?|sided)", re.IGNORECASE)
_FLAWS = {
    Flaw.ERROR: (
        Text("'{text}' ist ein Fehlerwert.", "'{text}' is an error value."),
        Text("Berichtigen Sie die Formel.", "Mend the formula."),
    ),
    Flaw.DATE: (
        Text("'{text}' ist ein Datum oder eine Uhrzeit.", "'{text}' is a date or a time."),
        Text(
            "Excel macht aus 2.5 den 2. Mai: Formatieren Sie die Zelle als Zahl oder Text, "
            "und tippen Sie den Wert neu.",
            "Excel turns 2.5 into 2 May: format the cell as a number or as text, "
            "and type the value again.",
        ),
    ),
    Flaw.UNSAVED: (
        Text(
            "Die Formel '{text}' hat keinen verlässlich gespeicherten Wert.",
            "The formula '{text}' has no saved value that can be trusted.",
        ),
        Text(
            "Öffnen Sie die Datei in Excel, berechnen Sie sie neu und speichern Sie sie.",
            "Open the file in Excel, recalculate it and save it.",
        ),
    ),
    Flaw.STRUCK: (
        Text(
            "'{text}' ist ganz oder teils durchgestrichen.",
            "'{text}' is struck out, in whole or in part.",
        ),
        Text(
            "Löschen Sie, was nicht gilt, oder setzen Sie # vor die id oder die Überschrift.",
            "Delete what does not hold, or put # before the id or the heading.",
        ),
    ),
    Flaw.DISGUISED: (
        Text(
            "Die Zelle enthält '{text}', ihr Zahlenformat zeigt aber etwas anderes.",
            "The cell holds '{text}', but its number format shows something else.",
        ),
        Text("Wählen Sie ein schlichtes Format.", "Choose a plain format."),
    ),
}
_SEVERAL = Text("'{text}' sind mehrere Werte.", "'{text}' are several values.")
_HAS_SUPERSCRIPT = (
    Text("'{text}' enthält ein hochgestelltes Zeichen.", "'{text}' holds a superscript."),
    Text(
        "Schreiben Sie die Fußnote in eine Spalte 'Bemerkung'.",
        "Put the footnote in a column 'remark'.",
    ),
)


def fault_of(cell: Cell, flaw: Flaw) -> Unreadable:
    cause, mend = _FLAWS[flaw]
    return Unreadable(cause.fill(text=cell.text), mend)


def sound_text(cell: Cell) -> str:
    if cell.flaw:
        raise fault_of(cell, cell.flaw)
    return cell.text


def value_of(rulebook: Rulebook, typed: ValueReader, cell: Cell, column: Column) -> str:
    """An input counts with all its digits, a result with those that the author saw."""
    text = sound_text(cell)
    if column.quantity.name == "held_sides" and (sides := _SIDES.fullmatch(text)):
        text = sides[1]
    if cell.shown is None and column.quantity.is_numeric:
        if _TYPED_DATE.fullmatch(text):
            raise fault_of(cell, Flaw.DATE)
        if " | " in text:
            raise Unreadable(_SEVERAL.fill(text=text), KEEP_ONE)
        if _SUPERSCRIPT.search(text):
            raise Unreadable(_HAS_SUPERSCRIPT[0].fill(text=text), _HAS_SUPERSCRIPT[1])
    text = plain_units((column.submitted and cell.shown) or text)
    if cell.shown and (found := _UNIT_FIRST.fullmatch(text)) and is_unit(found[1]):
        text = f"{found[2]} {found[1]}"
    number = split_number(text)
    if number and not number.unit:
        text = f"{text} {column.unit}".strip()
    values = typed if cell.shown is None else _WITH_POINT
    return plain_text(rulebook, values, text, column.quantity, column.submitted)
