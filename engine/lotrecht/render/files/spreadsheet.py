"""Results as CSV and xlsx. A text stays text: no spreadsheet may run it as a formula."""

import csv
import io
from collections.abc import Iterator, Sequence

from lotrecht.content.wording import ORIGINS, disclaimer, printable, standing
from lotrecht.formulas.numerics import format_utilisation
from lotrecht.messages import Language, Text, tr
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.results.result import Result
from lotrecht.views.duties import failing_outside, partial_note

Row = list[str | Text | float | None]

_NAMING = [tr("Case"), tr("Subject"), tr("Name"), tr("Title")]
_BASIS = [tr("Clause"), tr("Evidence"), tr("Combination")]
_CHECKS_HEAD: Row = [*_NAMING, tr("Outcome"), tr("Utilisation"), *_BASIS, tr("Missing")]
_STEPS_HEAD: Row = [*_NAMING, tr("Value"), tr("Unit"), tr("Origin"), *_BASIS]
_WIDTHS = (24, 14, 24, 50, 16, 12, 36, 26, 26, 26)
_ROWS_OF_A_SHEET, _LETTERS_OF_A_CELL = 1_048_575, 32_000


def as_csv(results: Sequence[Result], language: Language) -> bytes:
    """As Excel opens it: UTF-8 with a mark, and in German with semicolons and decimal commas."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "de" else ",")
    for row in (_CHECKS_HEAD, *_checks(results)):
        writer.writerow(_csv_cell(value, language) for value in row)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(value: str | Text | float | None, language: Language) -> str:
    if isinstance(value, int | float):
        return format_utilisation(value, language)
    text = printable(value or "", language)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def as_xlsx(results: Sequence[Result], language: Language) -> bytes:
    """A sheet of checks, and one of all the values behind them, unrounded."""
    from openpyxl import Workbook
    from openpyxl.cell import Cell, WriteOnlyCell
    from openpyxl.styles import Font

    from lotrecht.render.files.packing import packed

    def cell(value: str | Text | float | None, is_head: bool) -> Cell:
        plain = printable(value, language) if isinstance(value, str | Text) else value
        made = WriteOnlyCell(sheet, plain)
        if isinstance(plain, str):
            made.data_type = "s"
        if is_head:
            made.font = Font(bold=True)
        return made

    book = Workbook(write_only=True)
    for title, head, rows in (
        (tr("Checks"), _CHECKS_HEAD, list(_checks(results))),
        (tr("Values"), _STEPS_HEAD, list(_steps(results))),
    ):
        for start in range(0, len(rows), _ROWS_OF_A_SHEET):
            sheet = book.create_sheet(title.say(language))
            sheet.freeze_panes = "A2"
            for letter, width in zip("ABCDEFGHIJ", _WIDTHS, strict=True):
                sheet.column_dimensions[letter].width = width
            for row in (head, *rows[start : start + _ROWS_OF_A_SHEET]):
                sheet.append([cell(value, row is head) for value in row])
    return packed(book)


def _checks(results: Sequence[Result]) -> Iterator[Row]:
    """The verdict, then each proof and its checks: a proof may be open while all checks pass."""
    for result in results:
        file = result.case.file
        yield _padded(file, None, "verdict", result.case.title, OUTCOME_WORDS[result.verdict])
        for warning in (*failing_outside(result), *partial_note(result)):
            yield _padded(file, None, "warning", warning)
        for note in result.case.schedule_notes:
            yield from (_padded(file, None, "schedule_note", part) for part in _parts(note))
        for proof in result.proofs:
            missing = ", ".join(dict.fromkeys(each.quantity for each in proof.missing))
            yield [
                *(file, proof.subject, proof.id, proof.title, OUTCOME_WORDS[proof.outcome], None),
                *(str(proof.citation), standing(proof.citation), None, missing or None),
            ]
            for check in proof.checks:
                yield _padded(
                    *(file, check.subject, check.id, check.title, OUTCOME_WORDS[check.outcome]),
                    *(check.utilisation, str(check.citation), standing(check.citation)),
                    check.combination,
                )
    yield _padded(None, None, None, disclaimer(c for result in results for c in result.citations))


def _parts(note: Text) -> Iterator[Text]:
    """What a cell cannot hold would be cut off, so it goes on in the next row."""
    for start in range(0, max(map(len, note)), _LETTERS_OF_A_CELL):
        yield Text(*(text[start : start + _LETTERS_OF_A_CELL] for text in note))


def _padded(*values: str | Text | float | None) -> Row:
    return [*values, *[None] * (len(_CHECKS_HEAD) - len(values))]


def _steps(results: Sequence[Result]) -> Iterator[Row]:
    for result in results:
        for step in result.steps:
            value, citation = step.value, step.citation
            if isinstance(value, bool):
                value = tr("yes") if value else tr("no")
            elif not isinstance(value, str | int | float | None):
                value = str(value)
            yield [
                *(result.case.file, step.subject, step.quantity, step.title, value, step.unit),
                *(ORIGINS[step.origin], str(citation) if citation else None),
                *(standing(citation) if citation else None, step.combination),
            ]
