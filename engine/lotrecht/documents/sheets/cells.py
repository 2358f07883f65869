"""Describes a cell as a person sees it, with any flaw that forbids reading its value."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import Enum, auto
from math import isfinite
from typing import NamedTuple

_HALF_UP = Context(prec=400, rounding=ROUND_HALF_UP)
_ERROR = re.compile(
    r"(?i:#(?:N/?[AVBD]|REF|BEZUG|WERT|VALUE|ZAHL|NUM|NULL|DIV/0|GETTING_DATA)[!?]?|#NAME\?)"
    r"|#[A-ZÄÖÜ_/]{3,}[!?]|#{3,}|(?:Err|Fehler): ?[0-9]{3}"
)
_MONTH = "(?:Jan|Feb|M[aä]r|Mrz|Apr|Ma[iy]|Jun|Jul|Aug|Sep|O[ck]t|Nov|De[cz])"
_DATE = re.compile(rf"[0-9]{{1,2}}(?:\. ?|-){_MONTH}|{_MONTH}[ -][0-9]{{2}}")
_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])\s*\n\s*(?=[0-9])")
_RAISED = str.maketrans("0123456789()-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻")


class Flaw(Enum):
    ERROR = auto()  # `#REF!`
    DATE = auto()
    UNSAVED = auto()  # a formula without a true saved value
    STRUCK = auto()
    DISGUISED = auto()  # the number format shows something else than the number


class SheetCell(NamedTuple):
    text: str
    shown: str | None = None  # of a cell that holds a number: as displayed, with a decimal point
    flaw: Flaw | None = None
    is_concealed: bool = False  # the number format shows nothing, or a dash
    is_computed: bool = False
    divisor: int = 1  # by which the number format has scaled the saved value


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    is_lowered: bool = False


EMPTY = SheetCell("")
BLANKS = ("", "-", "–", "—")  # texts that stand for no value
Run = tuple[str, Font]


def text_cell(text: str) -> SheetCell:
    if "\n" in text:  # or two numbers, one above the other, would be one in groups of three
        text = _BETWEEN_DIGITS.sub(" | ", text)
    text = " ".join(text.replace("\u200b", "").replace("\ufeff", "").replace("\xad", "").split())
    flaw = Flaw.ERROR if _ERROR.fullmatch(text) else Flaw.DATE if _DATE.fullmatch(text) else None
    return SheetCell(text, None, flaw)


def rich_cell(runs: Iterable[Run]) -> SheetCell:
    """A raised character stays apart from the line: 62 with a footnote 1 is `62¹`."""
    text, is_struck = "", False
    for part, font in runs:
        is_struck |= font.is_struck and bool(part.strip())
        if font.is_raised and text.strip() and part.strip():
            part = part.translate(_RAISED)
            part = f"^{part}" if re.search(r"[^\s⁰¹²³⁴-⁾]", part) else part
        elif font.is_lowered and re.fullmatch(r"[-0-9., ]+", text):
            part = f"_{part}"
        text += part
    return struck(text_cell(text)) if is_struck else text_cell(text)


def struck(cell: SheetCell) -> SheetCell:
    return cell._replace(flaw=cell.flaw or Flaw.STRUCK)


def crossed(cell: SheetCell) -> SheetCell:
    """A diagonal border strikes a value out. In an empty cell it only marks the gap."""
    return struck(cell) if cell.text.strip("-–—") else cell


def unsaved(formula: str) -> SheetCell:
    return SheetCell(f"={formula.removeprefix('=') or '…'}", flaw=Flaw.UNSAVED)


def displayed(value: float, decimals: int | None, before: str = "", after: str = "") -> SheetCell:
    if not isfinite(value):
        return SheetCell(str(value))
    # Spreadsheets hold fifteen digits; the rest is noise.
    shown = exact = Decimal(f"{value:.15g}")
    if decimals is not None:
        shown = exact.quantize(Decimal(1).scaleb(-min(decimals, 15)), context=_HALF_UP)
    text = shown if shown == exact else exact
    after = after.strip()
    return SheetCell(f"{before}{text:f} {after}".strip(), f"{before}{shown:f} {after}".strip())
