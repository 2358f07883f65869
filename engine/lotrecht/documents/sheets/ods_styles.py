"""Looks up the styles of an OpenDocument spreadsheet, with what they inherit."""

from functools import cache
from xml.etree.ElementTree import Element

from lotrecht.documents.sheets.cells import Font
from lotrecht.documents.sheets.ods_numbers import divisors_of

_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
# Programs write either without the other.
_LINE_THROUGH = (f"{_STYLE}text-line-through-style", f"{_STYLE}text-line-through-type")
_DIAGONALS = (f"{_STYLE}diagonal-bl-tr", f"{_STYLE}diagonal-tl-br")
_DEEPEST_INHERITANCE = 20
CELL, DEFAULT = "table-cell", "Default"


class Styles:
    def __init__(self, roots: list[Element]) -> None:
        self._styles: dict[tuple[str | None, str | None], Element] = {}
        self._names: dict[str | None, str | None] = {}  # by the name that the user sees
        for root in roots:
            for style in (*root.iter(f"{_STYLE}default-style"), *root.iter(f"{_STYLE}style")):
                name = style.get(f"{_STYLE}name")
                self._styles[style.get(f"{_STYLE}family"), name] = style
                self._names[style.get(f"{_STYLE}display-name", name)] = name
        self._number_styles = {
            style.get(f"{_STYLE}name"): style
            for root in roots
            for style in root.iterfind(f"*/{_NUMBER}*")
        }
        # Each cell asks these questions, and few styles serve all cells.
        self.font = cache(self._font)
        self.is_crossed = cache(self._is_crossed)
        self.has_misleading_condition = cache(self._has_misleading_condition)
        self.divisors = cache(lambda name: divisors_of(self._sections(name)))

    def settings(self, family: str, name: str | None) -> dict[str, str]:
        lineage = self._lineage(family, name)
        return {key: value for style in lineage for key, value in _own(style).items()}

    def _font(self, family: str, name: str | None, outer: Font) -> Font:
        font = outer
        for style in self._lineage(family, name):
            font = _changed_font(_own(style), font)
        return font

    def _is_crossed(self, name: str | None) -> bool:
        settings = self.settings(CELL, name)
        return any("none" not in settings.get(key, "none") for key in _DIAGONALS)

    def may_mislead(self, name: str | None) -> bool:
        """Whether a condition that applies this style may strike a value out or reformat it."""
        name = name if (CELL, name) in self._styles else self._names.get(name)
        if name is None:
            return True
        is_reformatted = self._number_format(name) != self._number_format(DEFAULT)
        return is_reformatted or self.is_crossed(name) or self.font(CELL, name, Font()).is_struck

    def _has_misleading_condition(self, name: str | None) -> bool:
        applied = (each for style in self._lineage(CELL, name) for each in _applied_by(style))
        return any(map(self.may_mislead, applied))

    def adds_words(self, name: str | None) -> bool:
        """Whether the number style writes a word, such as a unit, beside the number."""
        return any(map(str.isalpha, "".join(t for s in self._sections(name) for t in s.itertext())))

    def _sections(self, name: str | None) -> list[Element]:
        """A number style applies further ones by conditions, such as one for negative values."""
        names = [self._number_format(name)]
        sections = []
        for each in names:
            if each and (section := self._number_styles.get(each)) is not None:
                sections.append(section)
                names += [applied for applied in _applied_by(section) if applied not in names]
        return sections

    def _number_format(self, name: str | None) -> str | None:
        formats = (style.get(f"{_STYLE}data-style-name") for style in self._lineage(CELL, name))
        return next(filter(None, reversed([*formats])), None)

    def _lineage(self, family: str, name: str | None) -> list[Element]:
        """Return the style after its ancestors. Only a cell's style inherits from the default."""
        found: list[Element] = []
        while name and len(found) < _DEEPEST_INHERITANCE:
            style = self._styles.get((family, name), self._styles.get((None, name)))
            if style is None:
                break
            found.insert(0, style)
            name = style.get(f"{_STYLE}parent-style-name")
        default = self._styles.get((CELL, None)) if family == CELL else None
        return found if default is None else [default, *found]


def _own(style: Element) -> dict[str, str]:
    return {key: value for part in style for key, value in part.items()}


def _applied_by(style: Element) -> list[str | None]:
    return [rule.get(f"{_STYLE}apply-style-name") for rule in style.iterfind(f"{_STYLE}map")]


def _changed_font(settings: dict[str, str], font: Font) -> Font:
    if lines := [settings[key] for key in _LINE_THROUGH if key in settings]:
        font = font._replace(is_struck=any(line != "none" for line in lines))
    if position := settings.get(f"{_STYLE}text-position"):
        is_lowered, is_level = position.startswith(("sub", "-")), position.startswith("0")
        font = font._replace(is_raised=not (is_lowered or is_level), is_lowered=is_lowered)
    return font
