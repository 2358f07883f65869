"""Recognises what a heading or a cell of a schedule says, however it is spelt."""

import re
import unicodedata

from lotrecht.documents.sheets.cells import Flaw, SheetCell
from lotrecht.formulas.units import RUNNING_METRE
from lotrecht.inputs.numbers import is_unit, split_number
from lotrecht.rulebook.vocabulary import fold

_REMARK = re.compile(
    r"#.*|(bemerkung|anmerkung|hinweis)(en|e)?|kommentare?|(remark|comment|note)s?"
)
# `η` is not among them, as it may be a factor.
_OUTCOME = re.compile(
    r"(?:max)?(?:ausnutzung(?:sgrad)?|auslastung|utili[sz]ation|nachweis(?:erfuellt|erbracht|ok)?"
    r"|ergebnis|erfuellt|ok|status|result|check|verdict)\??(?:in%|%|[\[(]%?[\])])?"
)
_WALL_ID = re.compile(r"(?:[\w.]{1,6}[-/ ])?(?:[A-Z]{0,3}W|P|Wand|Wall|Pfeiler|Pos\.?)[-_. ]?\d.*")
_RAISED_MARK = r"[⁰¹²³⁴-⁹]*⁾|\^\S{1,3}(?<!\d)|\*+\)?"
_FOOTNOTE_MARK = re.compile(rf" ?(?:⁽?(?:{_RAISED_MARK})|(?<=[\]).])[⁰¹²³⁴-⁹]+)$")
_TYPED_MARK = re.compile(r"^([^()]*(?:\([^()]*\))?) [1-9]\)$")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def key_of(text: str) -> str:
    return fold(without_footnote(text)).rstrip(":")


def spelled_out(text: str) -> str:
    """Return the text in lower case and without umlauts, but with its spaces and stops."""
    return unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS)


def plain_units(text: str) -> str:
    """Write a running metre as a metre: `kN/lfm` becomes `kN/m`."""
    return RUNNING_METRE.sub("m", text) if "/" in text else text


def without_footnote(heading: str) -> str:
    if len(heading) >= 200:
        return heading
    return _FOOTNOTE_MARK.sub("", _TYPED_MARK.sub(r"\1", heading) if ")" in heading else heading)


def heads_remarks(cell: SheetCell) -> bool:
    return cell.flaw != Flaw.ERROR and bool(_REMARK.fullmatch(key_of(cell.text)))


def heads_outcomes(cell: SheetCell) -> bool:
    return not cell.flaw and bool(_OUTCOME.fullmatch(key_of(cell.text)))


def heads_pages(cell: SheetCell) -> bool:
    return cell.text.casefold() in ("seite", "seiten", "s.", "blatt", "page", "pages")


def looks_like_wall_id(text: str) -> bool:
    return bool(_WALL_ID.fullmatch(text))


def is_number(cell: SheetCell) -> bool:
    """Whether the cell holds a number, or a formula whose value was not saved."""
    if cell.shown is not None or cell.flaw == Flaw.UNSAVED:
        return True
    number = split_number(plain_units(cell.text))
    return number is not None and is_unit(number.unit)
