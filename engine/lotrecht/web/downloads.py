"""The reports, just as the command line writes them."""

from typing import Literal

from lotrecht.render.formats import FORMATS
from lotrecht.views.contents.audit import audit_report
from lotrecht.views.contents.check import check_report
from lotrecht.views.contents.diff import diff_report
from lotrecht.web.comparing import compared
from lotrecht.web.open_case import OpenCase
from lotrecht.web.protocol import View

Kind = Literal["check", "audit", "diff"]
Ending = Literal["pdf", "html", "md"]


def report(opened: OpenCase, view: View, kind: Kind, ending: Ending) -> bytes:
    if kind == "audit":
        document = audit_report(opened.audit, view.language)
    elif kind == "diff":
        diff = compared(opened.sound_result(), view.edition)
        document = diff_report(diff, opened.rulebook, view.language)
    else:
        document = check_report(opened.sound_result(), view.language)
    return FORMATS[f".{ending}"](document)
