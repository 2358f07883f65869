"""Packs a workbook, even while a virus scanner holds openpyxl's temporary files."""

import io
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.worksheet._writer import ALL_TEMP_FILES
from openpyxl.writer.excel import ExcelWriter


def packed(book: Workbook) -> bytes:
    content = io.BytesIO()
    archive = ZipFile(content, "w", ZIP_DEFLATED)

    class Writer(ExcelWriter):
        def write_worksheet(self, ws: Any) -> None:
            try:
                super().write_worksheet(ws)
            except PermissionError as error:
                # Once the sheet is packed, all that is left to fail is removing its file.
                if ws.path[1:] not in archive.namelist():
                    raise
                ALL_TEMP_FILES.remove(error.filename)  # or it would fail again on exit

    Writer(book, archive).save()
    return content.getvalue()
