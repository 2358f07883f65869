"""Reads Excel workbooks since 2007: xlsx and xlsm, also as Strict Open XML."""

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from lotrecht.documents.sheets import asides, cells, xlsx_parts
from lotrecht.documents.sheets.asides import Aside
from lotrecht.documents.sheets.cells import EMPTY, Flaw, SheetCell
from lotrecht.documents.sheets.number_format import formatted_text, number_cell
from lotrecht.documents.sheets.sheet import Area, Sheet
from lotrecht.documents.sheets.xlsx_parts import Package, Runs, Style, is_on, tag_of, unescaped

_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]+)")


def read_xlsx(name: str, package: Package) -> Iterator[Sheet]:
    (path,) = package.linked("", "officeDocument")
    root, links = package.root(path), package.links(path)
    if tag_of(root) != "workbook":
        raise ValueError("no spreadsheet")
    book = _WorkbookReader(package, path, root)
    for entry in root.iterfind("{*}sheets/{*}sheet"):
        sheet = Sheet(name, entry.get("name", "?"), entry.get("state", "visible") != "visible")
        link = next((value for key, value in entry.items() if key.endswith("}id")), "")
        if link:  # a module of macros has none
            book.fill(sheet, links[link].path)
            yield sheet


class _WorkbookReader:
    def __init__(self, package: Package, path: str, root: Element) -> None:
        self.package = package
        self.styles: dict[int, Style] = {}
        self.misleading: set[str] = set()
        for styles in map(package.root, package.linked(path, "styles")):
            self.styles = dict(enumerate(xlsx_parts.cell_styles(styles)))
            self.misleading = xlsx_parts.misleading_conditions(styles)
        self.strings: list[Runs] = []
        for strings in package.linked(path, "sharedStrings"):
            for string in (each for each in package.stream(strings) if tag_of(each) == "si"):
                self.strings.append(xlsx_parts.runs_of(string))
                string.clear()
        settings = next((each.attrib for each in root.iterfind("{*}calcPr")), {})
        self.is_manual = settings.get("calcMode") == "manual"
        # A program that cannot calculate saves a dummy, and asks Excel to do it on loading.
        self.is_calculated = (
            not is_on(settings.get("fullCalcOnLoad"))
            and is_on(settings.get("calcCompleted", "1"))
            and (not self.is_manual or is_on(settings.get("calcOnSave", "1")))
        )
        self.saved = lru_cache(maxsize=4096)(self._saved)  # walls repeat their values

    def fill(self, sheet: Sheet, path: str) -> None:
        line = 0
        for element in self.package.stream(path):
            tag = tag_of(element)
            if tag == "row":
                line = int(element.get("r", line + 1))
                self._row(sheet, line, element)
                element.clear()
            elif tag == "col" and _is_hidden(element, "width"):
                sheet.hide_columns(int(element.get("min", 1)), int(element.get("max", 0)))
            elif tag == "mergeCell":
                first, _, last = element.get("ref", "").partition(":")
                sheet.merged.append(Area(*_position(first), *_position(last or first)))
            elif tag == "conditionalFormatting":
                sheet.asides += self._conditions(element)
            elif tag == "dataValidation":
                sheet.asides += _prompts(element)
            elif tag == "hyperlink" and (tip := element.get("tooltip")):
                sheet.asides.append(Aside(asides.SCREEN_TIP, _range_of(element), unescaped(tip)))
            elif tag == "drawing":
                sheet.asides.append(Aside(asides.DRAWINGS))
            elif tag == "sheetCalcPr" and is_on(element.get("fullCalcOnLoad")):
                for row in sheet.rows.values():
                    row |= {column: cells.unsaved("") for column in row if row[column].is_computed}
        sheet.asides += self._comments(path)
        filled = (cell for row in sheet.rows.values() for cell in row.values())
        if self.is_manual and any(cell.is_computed for cell in filled):
            sheet.asides.append(Aside(asides.BY_HAND))

    def _conditions(self, element: Element) -> Iterator[Aside]:
        """A rule that refers to another sheet holds its style and its range within itself."""
        is_listed = any(rule.get("dxfId") in self.misleading for rule in element)
        if is_listed or any(map(xlsx_parts.may_mislead, element.iterfind("*/{*}dxf"))):
            yield Aside(asides.CONDITIONAL, _range_of(element))

    def _comments(self, path: str) -> Iterator[Aside]:
        for comments in map(self.package.root, self.package.linked(path, "comments")):
            for comment in comments.iterfind("{*}commentList/{*}comment"):
                text = "".join(part.text or "" for part in comment.iterfind(".//{*}t"))
                yield Aside(asides.COMMENT, comment.get("ref", ""), text)

    def _row(self, sheet: Sheet, line: int, row: Element) -> None:
        column = 0
        for element in (each for each in row if tag_of(each) == "c"):
            address = element.get("r")
            own_line, column = _position(address) if address else (line, column + 1)
            if len(element):
                sheet.put(own_line, column, self._cell(element))
        if _is_hidden(row, "ht"):
            sheet.hidden_rows.add(line)

    def _cell(self, element: Element) -> SheetCell:
        parts = {tag_of(part): part for part in element}
        kind, style = element.get("t", "n"), self.styles.get(int(element.get("s") or 0), Style())
        value = parts["v"].text or "" if "v" in parts else None
        runs = xlsx_parts.runs_of(parts["is"]) if "is" in parts else None
        cell = self.saved(kind, value, style) if runs is None else _text(runs, style)
        cell = cells.crossed(cell) if style.is_crossed else cell
        if "f" not in parts:
            return cell
        has_value = bool(cell.text) or "is" in parts or (value is not None and kind in ("s", "str"))
        if has_value and self.is_calculated:
            return cell._replace(is_computed=True)
        return cells.unsaved(parts["f"].text or "")

    def _saved(self, kind: str, value: str | None, style: Style) -> SheetCell:
        if not value:
            return EMPTY
        if kind in ("s", "str", "inlineStr"):
            runs: Runs = self.strings[int(value)] if kind == "s" else [(unescaped(value), None)]
            return _text(runs, style)
        if kind in ("e", "d"):
            return SheetCell(value, flaw=Flaw.ERROR if kind == "e" else Flaw.DATE)
        if kind == "b":
            cell = SheetCell(str(is_on(value)))
        else:
            cell = number_cell(float(value), style.number_format)
        return cells.struck(cell) if style.font.is_struck else cell


def _prompts(validation: Element) -> Iterator[Aside]:
    texts = (validation.get(key) for key in ("promptTitle", "prompt", "errorTitle", "error"))
    if text := " | ".join(map(unescaped, filter(None, texts))):
        yield Aside(asides.PROMPT, _range_of(validation), text)


def _range_of(element: Element) -> str:
    return element.get("ref") or element.get("sqref") or element.findtext("{*}sqref", "")


def _text(runs: Runs, style: Style) -> SheetCell:
    cell = cells.rich_cell((text, font or style.font) for text, font in runs)
    return formatted_text(cell, style.number_format)


def _is_hidden(element: Element, extent: str) -> bool:
    return is_on(element.get("hidden")) or float(element.get(extent) or 1) < 0.5


def _position(address: str) -> tuple[int, int]:
    found = _ADDRESS.fullmatch(address)
    if not found:
        raise ValueError("no address")
    column = 0
    for letter in found[1].upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(found[2]), column
