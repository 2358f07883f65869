"""Works out what Excel shows under a format such as `[<1]0.00 "MN";#,##0 "kN";"-";@`."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from lotrecht.documents.sheets.cells import BLANKS, Flaw, SheetCell, displayed

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|(?i:general|standard)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">": operator.gt,
    ">=": operator.ge,
    "<>": operator.ne,
}
_TIME = re.compile(r"[dmyhs]|\[(h+|m+|s+)\]", re.IGNORECASE)
_PLACEHOLDER = re.compile(r"[0#?@]|general|standard", re.IGNORECASE)
_FIXED = re.compile(r"[#0?,]*0\?*(?:\.([0#?]*))?")
_GENERAL = "General"
_DAY_ZERO = date(1899, 12, 30)


@dataclass
class _Section:
    condition: tuple[str, float] | None = None
    before: str = ""
    digits: str = ""  # the placeholders, with their separators
    after: str = ""
    is_date: bool = False
    is_coloured: bool = False
    is_broken_up: bool = False  # text stands among the digits
    percents: int = 0

    def take(self, token: str) -> None:
        if found := _CONDITION.fullmatch(token):
            self.condition = found[1], float(found[2])
        elif token.startswith("[$"):
            self._write(re.sub(r"-[0-9A-Fa-fx][-\w,]*$", "", token[2:-1]))
        elif _TIME.fullmatch(token):
            self.is_date = True
            self._write(token)
        elif token.startswith("["):
            self.is_coloured = True
        elif _PLACEHOLDER.fullmatch(token) or self._goes_on_with(token):
            self.is_broken_up |= bool(self.after.strip(" '’\xa0\u202f"))
            self.digits, self.after = self.digits + token, ""
        elif len(token) > 1 and token[0] in '"\\_*':
            self._write({'"': token.strip('"'), "\\": token[1]}.get(token[0], " "))
        else:
            self.percents += token == "%"
            self._write(token)

    def _goes_on_with(self, token: str) -> bool:
        is_inside = bool(self.digits) and not self.after
        is_denominator = token.isdigit() and "/" in self.digits
        is_sign = token.upper() in (",", ".", "/", "E+", "E-")
        return (is_inside and (is_sign or is_denominator)) or (token == "." and not self.before)

    def _write(self, text: str) -> None:
        if self.digits:
            self.after += text
        else:
            self.before += text

    def holds_for(self, value: float, otherwise: bool) -> bool:
        if self.condition is None:
            return otherwise
        return _COMPARISONS[self.condition[0]](value, self.condition[1])


@lru_cache(maxsize=512)
def _sections(code: str) -> tuple[list[_Section], _Section | None]:
    """Return the sections of the format that apply to numbers, and the one for text."""
    sections = [_Section()]
    for token in _TOKEN.findall(code or _GENERAL):
        if token == ";":
            sections.append(_Section())
        else:
            sections[-1].take(token)
    for_text = sections.pop() if len(sections) > 3 or "@" in sections[-1].digits else None
    return sections or _sections(_GENERAL)[0], for_text


def _section_for(value: float, sections: list[_Section]) -> _Section | None:
    if len(sections) == 1:
        return sections[0]
    first, second, *rest = sections
    if first.holds_for(value, value > 0 or (value == 0 and not rest)):
        return first
    if second.holds_for(value, value < 0 or not rest):
        return second
    return rest[0] if rest else None


def number_cell(value: float, code: str) -> SheetCell:
    sections = _sections(code)[0]
    section, plain = _section_for(value, sections), displayed(value, None)
    if section is None or section.is_broken_up:
        is_date = section is not None and section.is_date
        return _date_cell(value) if is_date else plain._replace(flaw=Flaw.DISGUISED)
    # A program may write a unit without quotes, as in `0.00 cm`; a date has no such digits.
    if section.is_date and (not section.digits or section.before.strip()):
        return _date_cell(value)
    if not (section.digits if value else section.digits.strip("#?,.")):
        return _without_digits(value, section, sections[0])
    before, after = section.before.lstrip(), section.after.strip()
    if value < 0 and section is not sections[0] and not section.condition:
        # This section writes its own sign: a minus, brackets or a colour.
        signs = str.maketrans("", "", "-−–()")
        bare = before.translate(signs), after.translate(signs)
        if bare == (before, after) and not section.is_coloured and not sections[0].condition:
            return plain._replace(flaw=Flaw.DISGUISED)
        before, after = bare
    return _scaled(value, section, before.lstrip("+ "), after)


def _scaled(value: float, section: _Section, before: str, after: str) -> SheetCell:
    """Each comma after the last digit divides by a thousand."""
    commas = "".join(re.findall(r",+(?=\.|$)", section.digits))
    divisor = 1000 ** len(commas)
    value = value * 100**section.percents / divisor
    fixed = _FIXED.fullmatch(re.sub(r",+(?=\.|$)", "", section.digits))
    cell = displayed(value, len(fixed[1] or "") if fixed else None, before, after)
    return cell._replace(divisor=divisor) if commas and value else cell


def _without_digits(value: float, section: _Section, first: _Section) -> SheetCell:
    if section.before.strip() not in BLANKS:
        return displayed(value, None)._replace(flaw=Flaw.DISGUISED)
    return _scaled(value, first, "", first.after)._replace(is_concealed=True)


def _date_cell(value: float) -> SheetCell:
    try:
        text = f"{_DAY_ZERO + timedelta(value):%d.%m.%Y}" if value >= 61 else f"{value:g}"
    except (OverflowError, ValueError):
        text = f"{value:g}"
    return SheetCell(text, flaw=Flaw.DATE)


def formatted_text(cell: SheetCell, code: str) -> SheetCell:
    """The format's part for text may add a unit."""
    section = _sections(code)[1]
    if section is None or not cell.text or cell.flaw:
        return cell
    if "@" in section.digits:
        return cell._replace(text=f"{section.before}{cell.text}{section.after}".strip())
    if section.before.strip() in BLANKS:
        return cell._replace(is_concealed=True)
    return cell if section.digits else cell._replace(flaw=Flaw.DISGUISED)
