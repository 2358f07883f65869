"""Explains headings of one letter, since an office may mean the width by `b`, for example."""

import re
from collections.abc import Collection

from lotrecht.inputs.draft import Draft, Origin, Unplaced
from lotrecht.inputs.schedules.columns import name_and_unit_splits
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.schedules.words import without_footnote
from lotrecht.messages import joined, tr, verbatim

_LETTER = re.compile(r"(?:(?:given|gegeben):? )?([^\W\d_])[.:]?", re.IGNORECASE)
_MEANS = verbatim("{letter} = {title}")
_READ_AS = tr("headings of one letter are read as: {meanings}")


def letter_of(heading: str) -> str | None:
    """Return the letter if the heading is a single one, such as `b` for `b [cm]`."""
    splits = name_and_unit_splits(without_footnote(heading))
    found = (_LETTER.fullmatch(words) for words, _ in splits)
    return next((match[1] for match in found if match), None)


def explain_letters(
    draft: Draft, sheet: str, headers: list[Header], shared: Collection[str]
) -> None:
    """A letter that replaces a shared value may have been meant for another quantity."""
    read = {
        (letter, header.columns[index].quantity.name): header.columns[index].quantity.title
        for header in headers
        for index, letter in header.letters.items()
    }
    if any(letter in "bB" or name in shared for letter, name in read):
        meanings = (_MEANS.fill(letter=letter, title=title) for (letter, _), title in read.items())
        note = _READ_AS.fill(meanings=joined(meanings, "; "))
        draft.unplaced.append(Unplaced("", Origin(sheet, headers[0].row, ""), note=note))
