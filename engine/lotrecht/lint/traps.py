"""Finds what a pack file may say correctly, although its author hardly means it."""

import re
from collections.abc import Iterator

from lotrecht.formulas import tree
from lotrecht.messages import Problem, tr
from lotrecht.rulebook.book import Rulebook

_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d\d0")
_POINT = tr("The point in '{digits}' is read as a decimal point.")
_WITHOUT_POINT = tr("Write {small} or {large}.")
_TAKEN = tr("In a case, '{name}' already means '{other}'.")


def traps(rulebook: Rulebook) -> Iterator[Problem]:
    """Folder packs are spared: those of earlier releases must keep working."""
    chapters = [chapter for chapter in rulebook.chapters.values() if chapter.edition.is_pack_file]
    files, vocabulary = {chapter.edition.place.file for chapter in chapters}, rulebook.vocabulary
    for own in (q for q in vocabulary.quantities.values() if q.place.file in files):
        meant = (q for meanings in vocabulary.meanings(own.name) for q in meanings)
        if other := next((q for q in meant if q.place.file not in files and not q.internal), None):
            cause = _TAKEN.fill(name=own.name, other=other.name)
            yield Problem(own.place, cause, tr("Choose another name."))
    entries = (entry for chapter in rulebook.chapters.values() for entry in chapter.entries())
    for entry in dict.fromkeys(entry for entry in entries if entry.place.file in files):
        parts = dict.fromkeys(part for formula in entry.formulas() for part in tree.walk(formula))
        for part in (part for part in parts if isinstance(part, tree.Number)):
            if part.unit.text not in ("", "m") and _THOUSANDS.fullmatch(part.digits):
                small, large = f"{float(part.digits):g}", part.digits.replace(".", "")
                mend = _WITHOUT_POINT.fill(small=small, large=large)
                yield Problem(entry.place, _POINT.fill(digits=part.digits), mend)
