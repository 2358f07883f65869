"""Tells the kind of spreadsheet by its content, since endings are often wrong."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator

from lotrecht.documents import limits
from lotrecht.documents.sheets.delimited import delimiter_of, read_delimited
from lotrecht.documents.sheets.sheet import Sheet
from lotrecht.documents.text import decode
from lotrecht.messages import InputError, Place, Problem, tr

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    r"\s*(<(\?xml|!doctype|!--|html|head|body|meta|style|table|div)|MIME-Version:)", re.IGNORECASE
)
_SAVE_ANEW = tr("Open it in Excel and save it as xlsx.")
_IS_MARKUP = tr("The file is a web page (HTML) or XML, whatever its ending says.")
_IS_BINARY = tr("The file is a binary workbook (xlsb).")


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(name: str, content: bytes, has_header: Callable[[Sheet], bool]) -> list[Sheet]:
    """Return all sheets that hold anything, the hidden ones too."""
    limits.hold_to(limits.MAX_TEXT_BYTES, len(content), limits.MEGABYTES, Place(name))
    if not is_workbook(content):
        text = decode(content, name)
        if _MARKUP.match(text):
            raise InputError(Problem(Place(name), _IS_MARKUP, _SAVE_ANEW))
        return [read_delimited(name, text, delimiter_of(text, has_header))]
    sheets: list[Sheet] = []
    size = 0
    try:
        for sheet in _workbook(name, content):
            sheets.append(sheet)
            size += sheet.size
            limits.hold_to(limits.MAX_CELLS, size, limits.CELLS, Place(name))
    except (InputError, MemoryError):
        raise
    except Exception:  # on a damaged file the readers raise whatever they run into
        cause = tr("The file is damaged, encrypted or no spreadsheet.")
        mend = tr("Save it as xlsx or CSV, without a password.")
        raise InputError(Problem(Place(name), cause, mend)) from None
    return [sheet for sheet in sheets if sheet.rows or sheet.asides]


def _workbook(name: str, content: bytes) -> Iterator[Sheet]:
    if content.startswith(_COMPOUND_FILE):
        from lotrecht.documents.sheets.xls import read_xls

        yield from read_xls(name, content)
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never unpacks more than a member's stated size.
        size = sum(member.file_size for member in archive.infolist())
        limits.hold_to(limits.MAX_UNPACKED_BYTES, size, limits.UNPACKED_MEGABYTES, Place(name))
        members = archive.namelist()
        if "xl/workbook.bin" in members:
            raise InputError(Problem(Place(name), _IS_BINARY, _SAVE_ANEW))
        if "content.xml" in members:
            from lotrecht.documents.sheets.ods import read_ods

            styles = archive.read("styles.xml") if "styles.xml" in members else b""
            yield from read_ods(name, archive.read("content.xml"), styles)
        else:
            from lotrecht.documents.sheets.xlsx import read_xlsx
            from lotrecht.documents.sheets.xlsx_parts import Package

            yield from read_xlsx(name, Package(archive))
