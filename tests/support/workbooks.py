"""Writes the same marked-up sheets as xlsx, xls and ods, each the way its format stores it."""

import io
import zipfile
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Border, Font, Side

from support.sheet_files import zipped


class Struck(NamedTuple):
    value: object


class Crossed(NamedTuple):
    """By a diagonal border."""

    value: object
    way: str = "up"


class Footnoted(NamedTuple):
    value: object
    mark: str = "1"


class Unsaved(NamedTuple):
    """A formula from a program that cannot calculate."""

    formula: str


class Formatted(NamedTuple):
    value: object
    code: str
    shown: str  # an ods file holds this in place of the code


MAY_2 = Formatted(46144, "dd/ mmm", "02. Mai")


@dataclass
class Page:
    rows: list
    title: str = "EG"
    is_hidden: bool = False
    hidden_rows: list = field(default_factory=list)  # all count from 0
    hidden_columns: list = field(default_factory=list)
    merged: list = field(default_factory=list)  # top, left, bottom, right

    def cells(self):
        for line, row in enumerate(self.rows):
            yield from ((line, column, cell) for column, cell in enumerate(row) if cell != "")


def turned(rows):
    width = max(map(len, rows))
    return [[row[index] if index < len(row) else "" for row in rows] for index in range(width)]


def as_xlsx(*pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.title)
        sheet.sheet_state = "hidden" if page.is_hidden else "visible"
        for line, column, cell in page.cells():
            _into_xlsx(sheet.cell(line + 1, column + 1), cell)
        for line in page.hidden_rows:
            sheet.row_dimensions[line + 1].hidden = True
        for column in page.hidden_columns:
            sheet.column_dimensions[chr(ord("A") + column)].hidden = True
        for area in page.merged:
            sheet.merge_cells(None, *(number + 1 for number in area))
    return _saved(book)


def _into_xlsx(made, cell):
    match cell:
        case Struck(value):
            made.value, made.font = value, Font(strike=True)
        case Crossed(value, way):
            made.value = value
            made.border = Border(diagonal=Side("thin"), **{f"diagonal{way.title()}": True})
        case Footnoted(value, mark):
            raised = TextBlock(InlineFont(vertAlign="superscript"), mark)
            made.value = CellRichText(str(value), raised)
        case Unsaved(formula):
            made.value = f"={formula}"
        case Formatted(value, code):
            made.value, made.number_format = value, code
        case _:
            made.value = cell


def as_xls(*pages):
    book = xlwt.Workbook(style_compression=2)
    for page in pages:
        sheet = book.add_sheet(page.title, cell_overwrite_ok=True)
        sheet.visibility = int(page.is_hidden)
        for line, column, cell in page.cells():
            _into_xls(sheet, line, column, cell)
        for line in page.hidden_rows:
            sheet.row(line).hidden = True
        for column in page.hidden_columns:
            sheet.col(column).hidden = True
        for top, left, bottom, right in page.merged:
            sheet.merge(top, bottom, left, right)
    return _saved(book)


def _into_xls(sheet, line, column, cell):
    match cell:
        case Struck(value):
            sheet.write(line, column, value, xlwt.easyxf("font: struck_out on"))
        case Crossed(value, way):
            style = xlwt.easyxf("borders: diag thin")
            style.borders.need_diag1, style.borders.need_diag2 = way == "down", way == "up"
            sheet.write(line, column, value, style)
        case Footnoted(value, mark):
            raised = xlwt.easyfont("escapement superscript")
            sheet.write_rich_text(line, column, [str(value), (mark, raised)])
        case Unsaved(formula):
            sheet.write(line, column, xlwt.Formula(formula))
        case Formatted(value, code):
            sheet.write(line, column, value, xlwt.easyxf(num_format_str=code))
        case _:
            sheet.write(line, column, cell)


def _saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def as_ods(*pages):
    names = (("o", "office"), ("t", "table"), ("x", "text"), ("s", "style"), ("n", "datastyle"))
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in names
    )
    styles = "".join(
        f'<s:style s:name="{name}" s:family="{family}"><s:properties {setting}/></s:style>'
        for name, family, setting in (
            ("hidden", "table", 't:display="false"'),
            ("struck", "table-cell", 's:text-line-through-style="solid"'),
            ("up", "table-cell", 's:diagonal-bl-tr="0.74pt solid #000000"'),
            ("down", "table-cell", 's:diagonal-bl-tr="none" s:diagonal-tl-br="1pt solid #000000"'),
            ("raised", "text", 's:text-position="super 58%"'),
        )
    )
    styles += (
        '<s:style s:name="scaled" s:family="table-cell" s:data-style-name="N1000"/>'
        '<n:number-style s:name="N1000"><n:number n:display-factor="1000"/></n:number-style>'
    )
    body = f"<o:body><o:spreadsheet>{''.join(map(_ods_table, pages))}</o:spreadsheet></o:body>"
    inner = f"<o:automatic-styles>{styles}</o:automatic-styles>{body}"
    return zipped({"content.xml": f"<o:document-content {spaces}>{inner}</o:document-content>"})


def _ods_table(page):
    def visibility(number, hidden):
        return 't:visibility="collapse"' * (number in hidden)

    spans = {
        (top, left): f't:number-rows-spanned="{bottom - top + 1}" '
        f't:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in page.merged
    }
    xml = "".join(f"<t:table-column {visibility(n, page.hidden_columns)}/>" for n in range(12))
    for line, row in enumerate(page.rows):
        cells = (_ods_cell(cell, spans.get((line, index), "")) for index, cell in enumerate(row))
        xml += f"<t:table-row {visibility(line, page.hidden_rows)}>{''.join(cells)}</t:table-row>"
    style = 't:style-name="hidden"' * page.is_hidden
    return f"<t:table t:name={quoteattr(page.title)} {style}>{xml}</t:table>"


def _ods_cell(cell, more, shown=None):
    match cell:
        case Struck(value):
            return _ods_cell(value, f'{more} t:style-name="struck"')
        case Crossed(value, way):
            return _ods_cell(value, f'{more} t:style-name="{way}"')
        case Footnoted(value, mark):
            return _ods_cell("", more, f'{value}<x:span x:style-name="raised">{mark}</x:span>')
        case Unsaved(formula):
            return f'<t:table-cell {more} t:formula="of:={formula}"/>'
        case Formatted() if cell == MAY_2:
            more += ' o:value-type="date" o:date-value="2026-05-02"'
            return _ods_cell("", more, cell.shown)
        case Formatted(value, code, shown):
            is_scaled = code.partition('"')[0].endswith("0,")
            return _ods_cell(value, more + ' t:style-name="scaled"' * is_scaled, escape(shown))
    typed = "" if isinstance(cell, str) else f'o:value-type="float" o:value="{cell}"'
    text = escape(str(cell)) if shown is None else shown
    return f"<t:table-cell {more} {typed}><x:p>{text}</x:p></t:table-cell>"


def rewritten(content, *changes):
    """With each pair of texts replaced throughout the parts of the package."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        assert any(old in text for text in members.values()), old
        members = {name: text.replace(old, new) for name, text in members.items()}
    return zipped(members)


WORKBOOKS = [as_xlsx, as_xls, as_ods]
