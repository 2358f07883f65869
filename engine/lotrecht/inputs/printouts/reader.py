"""Reads a printout into a draft."""

import re
from collections.abc import Callable, Sequence

from lotrecht.documents import limits
from lotrecht.documents.text import decode
from lotrecht.inputs.draft import Draft, DraftValue, Origin, Unplaced
from lotrecht.inputs.numbers import decimal_marks
from lotrecht.inputs.printouts.blocks import split_into_positions
from lotrecht.inputs.printouts.general_reader import GeneralReader
from lotrecht.inputs.printouts.notation import normalised, stated_numbers
from lotrecht.inputs.printouts.position import Position, PrintedLine
from lotrecht.inputs.printouts.profile import Profile, shipped_profiles
from lotrecht.inputs.printouts.profile_reader import ProfileReader
from lotrecht.inputs.printouts.repeats import add_settled
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import InputError, Place, Problem, Unreadable, tr
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.selection import find_edition

_LONGEST_LINE = 1000
_NORM = re.compile(r"DIN\s?(?:EN\s?)?[0-9]+(?:-[0-9]+)*(?:\s?/\s?NA)?(:\s?[0-9]{4}-[0-9]{2})?")


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def read_printout(
    name: str,
    content: bytes,
    rulebook: Rulebook,
    profiles: Sequence[Profile],
    progress: Callable[[int, int], None],
) -> Draft:
    draft = Draft(name)
    lines = _pdf_lines(draft, content, progress) if is_pdf(content) else _text_lines(draft, content)
    values = ValueReader(decimal_marks(n for line in lines for n in stated_numbers(line.text)))
    entries: list[DraftValue] = []
    profiles = [*profiles, *shipped_profiles(rulebook)]
    for block in split_into_positions(lines, profiles, rulebook.vocabulary):
        position = Position(rulebook, values, draft, block.wall, block.lines)
        _read(position, block.profile)
        entries += position.entries
    for entry in entries:
        if entry.wall:
            draft.walls.setdefault(entry.wall, entry.origin)
    if not draft.walls:
        raise InputError(Problem(Place(name), *_NOTHING_FOUND))
    add_settled(draft, entries)
    for line in lines:
        _find_norms(draft, line, rulebook)
        if numbers := line.left_over():
            draft.unplaced.append(Unplaced("; ".join(numbers), line.origin))
    draft.unplaced.sort(key=lambda unplaced: (unplaced.origin.page or 0, unplaced.origin.line))
    return draft


def _read(position: Position, profile: Profile) -> None:
    draft, model = position.draft, profile.model
    if position.wall:
        ProfileReader(position, profile).read()
    if model.general:
        GeneralReader(position, profile).read()
    if position.entries:
        position.entries.sort(key=lambda entry: (entry.origin.page or 0, entry.origin.line))
        draft.profiles = list(dict.fromkeys([*draft.profiles, model.title]))
        draft.verify = list(dict.fromkeys([*draft.verify, *model.verify]))


def _pdf_lines(
    draft: Draft, content: bytes, progress: Callable[[int, int], None]
) -> list[PrintedLine]:
    from lotrecht.documents.pdf import read_pages

    lines: list[PrintedLine] = []
    for page, texts in enumerate(read_pages(draft.file, content, progress), 1):
        lines += _lines(draft, texts, page, 1)
        limits.hold_to(limits.MAX_LINES, len(lines), limits.LINES, Place(draft.file))
        if not texts:
            draft.unplaced.append(Unplaced("", Origin(draft.file, 1, "", page), *_NO_TEXT))
    return lines


def _text_lines(draft: Draft, content: bytes) -> list[PrintedLine]:
    """Form feeds separate the pages; lines are counted as an editor counts them."""
    text = decode(content, draft.file)
    limits.hold_to(limits.MAX_LINES, text.count("\n"), limits.LINES, Place(draft.file))
    pages = text.rstrip().count("\f") + 1  # a form feed may end the last page
    limits.hold_to(limits.MAX_PAGES, pages, limits.PAGES, Place(draft.file))
    lines: list[PrintedLine] = []
    first = 1
    for number, page in enumerate(text.split("\f"), 1):
        lines += _lines(draft, page.split("\n"), number, first)
        first += page.count("\n")
    return lines


def _lines(draft: Draft, texts: list[str], page: int, first: int) -> list[PrintedLine]:
    lines = []
    for number, text in enumerate(texts, first):
        if len(text.strip()) > _LONGEST_LINE:
            origin = Origin(draft.file, number, text[:80], page)
            draft.unplaced.append(Unplaced("", origin, *_LONG_LINE))
        elif plain := normalised(text.strip()):
            lines.append(PrintedLine(plain, Origin(draft.file, number, plain, page)))
    return lines


def _find_norms(draft: Draft, line: PrintedLine, rulebook: Rulebook) -> None:
    """An edition that we lack, or a second one of the same norm, stays unplaced."""
    for match in _NORM.finditer(line.text):
        try:
            edition = find_edition(rulebook, match[0]).edition
        except Unreadable:
            continue
        named = next((n for n in draft.norms if n.partition(":")[0] == edition.norm), None)
        if match[1] and named not in (None, edition.norm, edition.name):
            continue
        if match[1] and named == edition.norm:
            del draft.norms[edition.norm]
        if match[1] or not named:
            draft.norms.setdefault(edition.name if match[1] else edition.norm, line.origin)
        line.taken.append(match.span())


_NOTHING_FOUND = (
    tr("No value of a wall was found in the file."),
    tr("Lines such as 't = 17.5 cm' are read; for other layouts there is --profile."),
)
_READ_IT = tr("Look at it yourself.")
_NO_TEXT = (tr("The page holds no text."), _READ_IT)
_LONG_LINE = (tr("The line is too long."), _READ_IT)
