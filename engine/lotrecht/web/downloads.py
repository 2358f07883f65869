"""The reports, just as the command line writes them."""

from typing import Literal

from lotrecht.editing.comparing import compared
from lotrecht.editing.open_case import OpenCase
from lotrecht.render.reports import FORMATS
from lotrecht.views.audit import audit_view
from lotrecht.views.check import check_view
from lotrecht.views.diff import diff_view
from lotrecht.web.protocol import View

ReportKind = Literal["check", "audit", "diff"]
Ending = Literal["pdf", "html", "md"]


def report(opened: OpenCase, view: View, kind: ReportKind, ending: Ending) -> bytes:
    if kind == "audit":
        document = audit_view(opened.audit, view.language)
    elif kind == "diff":
        diff = compared(opened.sound_result(), view.edition)
        document = diff_view(diff, view.language)
    else:
        document = check_view(opened.sound_result(), view.language)
    return FORMATS[f".{ending}"](document)
