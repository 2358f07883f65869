"""Reads OpenDocument spreadsheets, which hold each value and also its displayed text."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from lotrecht.documents import limits
from lotrecht.documents.sheets import cells
from lotrecht.documents.sheets.asides import COMMENT, CONDITIONAL, DRAWINGS, PROMPT, Aside
from lotrecht.documents.sheets.cells import Flaw, Font, Run, SheetCell
from lotrecht.documents.sheets.ods_numbers import number_shown_as
from lotrecht.documents.sheets.ods_styles import CELL, DEFAULT, Styles
from lotrecht.documents.sheets.sheet import Area, Sheet

_OFFICE, _TABLE, _TEXT, _DRAW = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{space}:1.0}}"
    for space in ("office", "table", "text", "drawing")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_SHEET_IN_ADDRESS = re.compile(r"(?:'(?:[^']|'')*'|[^ :.']*)\.")


def read_ods(name: str, content: bytes, named_styles: bytes) -> Iterator[Sheet]:
    root = ElementTree.fromstring(content)
    styles = Styles([ElementTree.fromstring(named_styles), root] if named_styles else [root])
    prompts = {
        each.get(f"{_TABLE}name", ""): _prompt(each)
        for each in root.iter(f"{_TABLE}content-validation")
    }
    for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table"):
        own = styles.settings("table", table.get(f"{_TABLE}style-name")) | table.attrib
        sheet = Sheet(name, table.get(f"{_TABLE}name", "?"), own.get(f"{_TABLE}display") == "false")
        _SheetReader(sheet, styles, prompts).fill(table)
        yield sheet


class _SheetReader:
    def __init__(self, sheet: Sheet, styles: Styles, prompts: dict[str, str]) -> None:
        self.sheet = sheet
        self.styles = styles
        self.prompts = prompts  # by the name of their validation
        self.prompted: dict[str, list[tuple[int, int]]] = {}
        self.column_styles: dict[int, str | None] = {}
        self.conditional: list[tuple[int, int]] = []  # cells whose style has a misleading condition

    def fill(self, table: Element) -> None:
        first = 1
        for column in table.iter(f"{_TABLE}table-column"):
            beyond = first + _count(column, "number-columns-repeated")
            numbers = range(first, min(beyond, limits.MAX_COLUMNS + 1))
            style = column.get(f"{_TABLE}default-cell-style-name")
            self.column_styles |= dict.fromkeys(numbers, style)
            self.sheet.hidden_columns.update(numbers if _is_hidden(column) else ())
            first = beyond
        first = 1
        for row in table.iter(f"{_TABLE}table-row"):
            lines = range(first, first + _count(row, "number-rows-repeated"))
            self._row(row, lines)
            first = lines.stop
        self.sheet.asides += [Aside(CONDITIONAL, where) for where in self._conditions(table)]
        for text, corners in self.prompted.items():
            self.sheet.asides.append(Aside(PROMPT, str(Area.around(corners)), text))
        if any(element.tag.startswith(_DRAW) for element in table.iter()):
            self.sheet.asides.append(Aside(DRAWINGS))

    def _conditions(self, table: Element) -> list[str]:
        """LibreOffice lists them by range; other programs state them in cell styles alone."""
        ranges = []
        for listed in table.iter(f"{_CALC}conditional-format"):
            # Colour scales, bars and icons apply no style.
            names = (
                rule.get(f"{_CALC}apply-style-name", rule.get(f"{_CALC}style")) for rule in listed
            )
            if any(map(self.styles.may_mislead, filter(None, names))):
                address = listed.get(f"{_CALC}target-range-address", "")
                ranges.append(_SHEET_IN_ADDRESS.sub("", address))
        if ranges or not self.conditional:
            return ranges
        return [str(Area.around(self.conditional))]

    def _row(self, row: Element, lines: range) -> None:
        line, first, filled = lines.start, 1, []
        for part in row:
            columns = range(first, first + _count(part, "number-columns-repeated"))
            down = _count(part, "number-rows-spanned") - 1
            across = _count(part, "number-columns-spanned") - 1
            if down or across:
                self.sheet.merged.append(Area(line, first, line + down, first + across))
            for note in part.iterfind(f"{_OFFICE}annotation"):
                text = " ".join("".join(each.itertext()) for each in note.iterfind(f"{_TEXT}p"))
                self.sheet.asides.append(Aside(COMMENT, str(Area(line, first, line, first)), text))
            if prompt := self.prompts.get(part.get(f"{_TABLE}content-validation-name", "")):
                corners = [(line, first), (lines[-1], columns[-1])]
                self.prompted.setdefault(prompt, []).extend(corners)
            style = part.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
            if self._cell(part, None).text:  # empty cells are repeated up to the sheet's edge
                for column in columns[: limits.MAX_COLUMNS + 1]:
                    own = style or self.column_styles.get(column) or DEFAULT
                    filled.append((column, self._cell(part, own)))
                    if self.styles.has_misleading_condition(own):
                        self.conditional += [(line, column), (lines[-1], column)]
            first = columns.stop
        for line in lines if filled else ():
            for column, cell in filled:
                self.sheet.put(line, column, cell)
            if _is_hidden(row):
                self.sheet.hidden_rows.add(line)

    def _cell(self, element: Element, style: str | None) -> SheetCell:
        font = self.styles.font(CELL, style, Font())
        paragraphs = element.findall(f"{_TEXT}p")
        runs = (run for p in paragraphs for run in (*self._runs(p, font), ("\n", Font())))
        seen = cells.rich_cell(runs)
        kind, formula = element.get(f"{_OFFICE}value-type"), element.get(f"{_TABLE}formula")
        saved = element.get(f"{_OFFICE}value") or element.get(f"{_OFFICE}{kind}-value")
        if formula and not paragraphs and (saved is None or saved in ("0", "0.0")):
            return cells.unsaved(formula.partition("=")[2])
        cell = seen
        if saved and seen.flaw != Flaw.ERROR:
            cell = _typed(kind, saved, seen, self.styles.divisors(style))
            if cell.is_concealed and not paragraphs and self.styles.adds_words(style):
                cell = cell._replace(
                    flaw=Flaw.DISGUISED
                )  # a script saved no text to read them from
        flaw = cell.flaw or seen.flaw or (Flaw.STRUCK if font.is_struck and not seen.text else None)
        cell = cell._replace(flaw=flaw, is_computed=bool(formula))
        return cells.crossed(cell) if self.styles.is_crossed(style) else cell

    def _runs(self, element: Element, outer: Font) -> Iterator[Run]:
        family = "paragraph" if element.tag == f"{_TEXT}p" else "text"
        font = self.styles.font(family, element.get(f"{_TEXT}style-name"), outer)
        yield _SPACES.get(element.tag) or element.text or "", font
        for part in element:
            yield from self._runs(part, font)
            yield part.tail or "", font


def _prompt(validation: Element) -> str:
    texts: list[str | None] = []
    for message in validation:
        texts.append(message.get(f"{_TABLE}title"))
        texts += ["".join(each.itertext()) for each in message.iterfind(f"{_TEXT}p")]
    return " | ".join(filter(None, texts))


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(_TABLE + attribute, 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _typed(kind: str | None, saved: str, seen: SheetCell, divisors: set[int]) -> SheetCell:
    if kind in ("date", "time"):
        return SheetCell(seen.text or saved, flaw=Flaw.DATE)
    if kind in ("float", "percentage", "currency"):
        value = float(saved) * (100 if kind == "percentage" else 1)
        return number_shown_as(seen.text, value, divisors)
    return seen if seen.text and kind != "boolean" else cells.text_cell(saved)
