"""Pastes a spreadsheet's cells into a table: by their headings, or else from the chosen cell on."""

import csv
import io

from lotrecht.documents.sheets.delimited import read_delimited
from lotrecht.documents.splices import with_value, without
from lotrecht.editing.case_edit import CaseEdit
from lotrecht.editing.case_map import CaseMap, CasePart
from lotrecht.editing.field_values import for_case, for_field
from lotrecht.editing.members import appended, free_ids, kind_named, rename
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.numbers import split_number
from lotrecht.inputs.schedules.cell_values import flawless_text
from lotrecht.inputs.schedules.layout import TableFinder
from lotrecht.inputs.schedules.reader import draft_of
from lotrecht.messages import InputError, Language, Unreadable, tr
from lotrecht.rulebook.vocabulary import Kind

_OWN = ("id", "type")
_PASTED = tr("Pasted, {note}")
_TOO_WIDE = (
    tr("The cells reach beyond the table."),
    tr("Copy a header along with them, such as 'id', 't [cm]', 'l [m]'."),
)
_UNREADABLE = (
    tr("The cells cannot be read."),
    tr("Copy them from a spreadsheet."),
)


def pasted(case: CaseMap, edit: CaseEdit, language: Language) -> str:
    try:
        cells = io.StringIO(edit.value.rstrip("\r\n"), newline="")
        rows = list(csv.reader(cells, delimiter="\t"))
    except csv.Error:
        raise Unreadable(*_UNREADABLE) from None
    kind = kind_named(case, edit.kind)
    sheet = read_delimited("", edit.value.replace("\r\n", "\n").replace("\r", "\n"), "\t")
    if kind.name == "wall" and TableFinder(case.rulebook).has_header(sheet):
        return _by_headings(case, kind, draft_of("", [sheet], case.rulebook), language)
    for cell in (cell for row in sheet.rows.values() for cell in row.values()):
        flawless_text(cell)
    if any(cell.strip() for row in rows for cell in row[len(edit.columns) :]):
        raise Unreadable(*_TOO_WIDE)
    for index, row in enumerate(rows, edit.row):
        typed = dict(zip(edit.columns, map(str.strip, row), strict=False))
        case = CaseMap(case.rulebook, _into_row(case, kind, edit, index, typed, language))
    return case.text


def _into_row(
    case: CaseMap, kind: Kind, edit: CaseEdit, index: int, typed: dict[str, str], language: Language
) -> str:
    listed = case.root.at(edit.path)
    member = next((m for m in case.by_subject.values() if m.path == (*listed.path, index)), None)
    values = {name: _spelled(case, member, name, text, language) for name, text in typed.items()}
    if member is None:
        values = {name: text for name, text in values.items() if text}
        new = {"id": next(free_ids(case, kind, language))} | values
        return appended(case.text, listed, new) if values else case.text
    name = values.pop("id", "")
    text = _updated(case, case.text, member, values)
    if name in ("", member.id):
        return text
    renaming = CaseEdit(op="rename_member", path=list(member.path), kind=kind.name, value=name)
    return rename(CaseMap(case.rulebook, text), renaming, language)


def _spelled(
    case: CaseMap, member: CasePart | None, name: str, text: str, language: Language
) -> str:
    """A bare number has the unit that its cell shows."""
    if name in _OWN:
        return text
    quantity = case.quantity(name, CasePart((), None))
    entry = case.entries(member).get(name) if member else None
    unit = for_field(entry.text, quantity, case.marks, language)[1] if entry else ""
    return for_case(text, unit, quantity, case.marks, language)


def _updated(case: CaseMap, text: str, part: CasePart, values: dict[str, str]) -> str:
    for name, value in values.items():
        entry = case.entries(part).get(name)
        old = part.own(name) if name in _OWN else case.root.at(entry.path) if entry else None
        if value and not (old and old.text == value):
            text = with_value(text, old.path if old else (*part.path, name), value)
        elif not value and old and old.node:
            text = without(text, old.path)
    return text


def _by_headings(case: CaseMap, kind: Kind, draft: Draft, language: Language) -> str:
    """Updates the walls whose ids are in the case already, and adds the others."""
    if draft.faults:
        raise InputError(*draft.faults)
    inputs: dict[str, dict[str, str]] = {wall: {} for wall in draft.walls}
    filed: dict[tuple[str, str], dict[str, str]] = {}
    for entry in draft.entries:
        is_number = entry.name not in _OWN and split_number(entry.text)
        value = entry.text.replace(",", ".") if is_number and case.marks == {"."} else entry.text
        if entry.submitted or entry.within:
            key = "submitted" if entry.submitted else "given"
            filed.setdefault((key, entry.subject), {})[entry.name] = value
        else:
            inputs[entry.wall][entry.name] = value
    for wall, values in inputs.items():
        if member := case.by_subject.get(((kind.name, wall),)):
            text = _updated(case, case.text, member, values)
        else:
            text = appended(case.text, case.list_of(kind), {"id": wall} | values)
        case = CaseMap(case.rulebook, text)
    text = case.text
    for (key, subject), values in filed.items():
        text = _updated(case, text, case.section(key).exactly(subject), values)
    for note in draft.notes:
        notes = CaseMap(case.rulebook, text).section("schedule_notes")
        line = _PASTED.fill(note=note).say(language)
        if line not in (item.text for item in notes.items()):
            text = appended(text, notes, line)
    return text
