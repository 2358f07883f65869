"""Reads the text of a PDF, with `_` before a subscript and a tab between columns."""

import ctypes
import re
import threading
import zlib
from bisect import bisect
from collections.abc import Callable, Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from lotrecht.documents import limits
from lotrecht.grouping import indexed
from lotrecht.messages import InputError, Place, Problem, tr

# Distances, as shares of the height of the letters.
_SAME_LINE, _INDEX, _SHIFTED, _SPACE, _COLUMN = 0.3, 0.6, 0.06, 0.12, 0.9
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_STREAM = re.compile(rb">>\s*stream\r?\n")
_ONE_AT_A_TIME = threading.Lock()  # PDFium is not thread-safe


class _Letter(NamedTuple):
    left: float
    right: float
    baseline: float
    height: float
    text: str


def read_pages(name: str, content: bytes, progress: Callable[[int, int], None]) -> list[list[str]]:
    place = Place(name)
    limits.hold_to(limits.MAX_PDF_BYTES, len(content), limits.MEGABYTES, place)
    _refuse_huge_streams(content, place)
    pages = []
    try:
        with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(content)) as document:
            limits.hold_to(limits.MAX_PAGES, len(document), limits.PAGES, place)
            for number, page in enumerate(document, 1):
                with closing(page), closing(page.get_textpage()) as text:
                    pages.append([_written(row) for row in _rows(_letters(text, place))])
                progress(number, len(document))
    except pypdfium2.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise InputError(Problem(place, *(_ENCRYPTED if locked else _DAMAGED))) from None
    if not any(pages):
        raise InputError(Problem(place, *_SCAN))
    return pages


def _refuse_huge_streams(content: bytes, place: Place) -> None:
    """Images are left alone: reading the text does not unpack them."""
    view, limit = memoryview(content), limits.MAX_UNPACKED_BYTES
    for match in _STREAM.finditer(content):
        head = content[max(match.start() - 500, 0) : match.start()].rpartition(b" obj")[2]
        if re.search(rb"/Subtype\s*/Image", head):
            continue
        unpacker, size, start = zlib.decompressobj(), 0, match.end()
        while not unpacker.eof and start < len(content):
            try:
                size += len(unpacker.decompress(view[start : start + 16_384]))
            except zlib.error:
                break
            limits.hold_to(limit, size, limits.UNPACKED_MEGABYTES, place)
            start += 16_384


def _letters(text: Any, place: Place) -> Iterator[_Letter]:
    count, handle = text.count_chars(), text.raw
    limits.hold_to(limits.MAX_PAGE_CHARACTERS, count, limits.PAGE_CHARACTERS, place)
    box, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    codes = [raw.FPDFText_GetUnicode(handle, index) for index in range(count)]
    for index, code in enumerate(codes):
        if 0xD800 <= code < 0xDC00 and index + 1 < count:  # mathematical italics come in halves
            code = 0x10000 + ((code - 0xD800) << 10) + (codes[index + 1] & 0x3FF)
        letter = "-" if code == 2 else chr(min(code, 0x10FFFF))  # 2: a hyphen that ends a line
        if letter.isspace() or 0xD800 <= code < 0xE000:
            continue
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        yield _Letter(x.value, box.right, round(y.value, 1), _height(handle, index), letter)


def _height(handle: Any, index: int) -> float:
    """Some programs set every font at size 1 and scale it."""
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(handle, index, matrix)
    return round(abs(float(raw.FPDFText_GetFontSize(handle, index) * matrix.d)), 1)


def _rows(letters: Iterator[_Letter]) -> list[list[_Letter]]:
    """Return the lines from the top. Large letters start a line; indices join the nearest."""
    runs = indexed(letters, lambda letter: (letter.height, letter.baseline))
    baselines: list[float] = []
    rows: list[list[_Letter]] = []
    for (height, baseline), run in sorted(runs.items(), key=lambda r: (-r[0][0], -len(r[1]))):
        at = bisect(baselines, baseline)
        near = [(abs(baselines[i] - baseline), i) for i in (at - 1, at) if 0 <= i < len(rows)]
        distance, nearest = min(near, default=(0.0, -1))
        line_height = rows[nearest][0].height if near else 0.0
        if near and distance <= (_INDEX if height < line_height else _SAME_LINE) * line_height:
            rows[nearest] += run
        else:
            baselines.insert(at, baseline)
            rows.insert(at, run)
    return rows[::-1]


def _written(row: list[_Letter]) -> str:
    row = sorted(row, key=lambda letter: letter.left)
    parts, normal, edge, was_lowered = [], row[0], row[0].left, False
    for letter in row:
        gap = letter.left - edge
        is_small = letter.height < 0.95 * normal.height and gap < _COLUMN * normal.height
        shift = (letter.baseline - normal.baseline) / (normal.height or 1) if is_small else 0
        lowered, raised = shift < -_SHIFTED, shift > _SHIFTED
        if gap > _COLUMN * normal.height:
            parts.append("\t")
        elif lowered and not was_lowered:
            parts.append("_")
        elif gap > _SPACE * normal.height and not (lowered or raised):
            parts.append(" ")
        parts.append(letter.text.translate(_RAISED) if raised else letter.text)
        normal = normal if lowered or raised else letter
        edge, was_lowered = max(edge, letter.right), lowered
    return "".join(parts)


_ENCRYPTED = (tr("The PDF is encrypted."), tr("Save it without a password."))
_DAMAGED = (tr("The PDF is damaged."), tr("Create it anew."))
_SCAN = (
    tr("The PDF holds no text: a scan?"),
    tr("Print it to PDF from the program that made it."),
)
