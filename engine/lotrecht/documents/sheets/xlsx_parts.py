"""Reads the parts of an xlsx package: their relationships, styles and strings.

Names are compared without their namespace, in which alone Strict Open XML differs.
"""

import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from lotrecht.documents.sheets.cells import Font

_BUILT_IN_FORMATS = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "dd.mm.yyyy"),
    37: "0",
    38: "0",
    39: "0.00",
    40: "0.00",
    41: '0;-0;"-"',
    43: '0.00;-0.00;"-"',
}
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")

# A run without a font of its own has that of its cell.
Runs = list[tuple[str, Font | None]]


class Relationship(NamedTuple):
    kind: str
    path: str


class Style(NamedTuple):
    number_format: str = ""
    font: Font = Font()
    is_crossed: bool = False


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def root(self, path: str) -> Element:
        return ElementTree.fromstring(self._archive.read(self._names[path.lower()]))

    def stream(self, path: str) -> Iterator[Element]:
        """Yield each element once it is complete. The caller clears it to free the memory."""
        with self._archive.open(self._names[path.lower()]) as source:
            yield from (element for _, element in ElementTree.iterparse(source))

    def links(self, path: str) -> dict[str, Relationship]:
        folder, name = posixpath.split(path)
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for link in self.root(listed) if listed.lower() in self._names else ():
            target = posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", ""))))
            kind = link.get("Type", "").rpartition("/")[2]
            found[link.get("Id", "")] = Relationship(kind, target.lstrip("/"))
        return found

    def linked(self, path: str, kind: str) -> list[str]:
        paths = (link.path for link in self.links(path).values() if link.kind == kind)
        return [each for each in paths if each.lower() in self._names]


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def is_on(text: str | None) -> bool:
    return text in ("1", "true", "on")


def cell_styles(root: Element) -> list[Style]:
    """Only the number format, the font and a diagonal bear on a value; nothing else is read."""
    codes = _BUILT_IN_FORMATS | {
        int(each.get("numFmtId", 0)): each.get("formatCode", "")
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = dict(enumerate(map(_font, root.iterfind("{*}fonts/*"))))
    diagonals = dict(enumerate(map(_has_diagonal, root.iterfind("{*}borders/*"))))
    return [
        Style(
            codes.get(int(xf.get("numFmtId", 0)), ""),
            fonts.get(int(xf.get("fontId", 0)), Font()),
            diagonals.get(int(xf.get("borderId", 0)), False),
        )
        for xf in root.iterfind("{*}cellXfs/*")
    ]


def misleading_conditions(root: Element) -> set[str]:
    """Return the ids of the conditional styles that strike a value out or reformat it."""
    styles = enumerate(root.iterfind("{*}dxfs/{*}dxf"))
    return {str(index) for index, style in styles if may_mislead(style)}


def may_mislead(style: Element) -> bool:
    is_struck = any(_font(font).is_struck for font in style.iterfind("{*}font"))
    return is_struck or style.find("{*}numFmt") is not None


def _has_diagonal(border: Element) -> bool:
    """A diagonal is drawn only if it has both a direction and a kind of line."""
    has_line = any(line.get("style", "none") != "none" for line in border.iterfind("{*}diagonal"))
    return has_line and (is_on(border.get("diagonalUp")) or is_on(border.get("diagonalDown")))


def _font(element: Element) -> Font:
    settings = {tag_of(part): part.get("val", "1") for part in element.iter()}
    position = settings.get("vertAlign")
    return Font(is_on(settings.get("strike")), position == "superscript", position == "subscript")


def runs_of(string: Element) -> Runs:
    runs: Runs = []
    for part in string:
        if tag_of(part) == "t":
            runs.append((unescaped(part.text), None))
        elif tag_of(part) == "r":
            own = part.find("{*}rPr")
            runs.append((unescaped(part.findtext("{*}t")), None if own is None else _font(own)))
    return runs


def unescaped(text: str | None) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text or "")
