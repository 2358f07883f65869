"""Reads what only a pack has: its own file, and its confirmations."""

from dataclasses import replace
from pathlib import Path

from lotrecht.documents.nodes import Mapping, Node, Scalar, place_of, plain
from lotrecht.messages import InputError, Place, Problem, collecting, tr, verbatim
from lotrecht.rulebook import files
from lotrecht.rulebook.book import Chapter
from lotrecht.rulebook.fingerprint import clause_hash
from lotrecht.rulebook.location import PACK_FORMAT
from lotrecht.rulebook.norms import Clause, Confirmation, Edition
from lotrecht.rulebook.rules import Entry
from lotrecht.rulebook.validation import validated
from lotrecht.rulebook.vocabulary import Vocabulary

_SECTIONS = ("sources", "quantities", "clauses", "rules")  # in the order of reading
_AFTER_ALL_NORMS = 1000


def read_pack_file(root: Node, pack: Path, problems: list[Problem]) -> tuple[str, dict[str, Node]]:
    """Returns the pack's name and the file's sections. A bare list is the section `rules`."""
    items = root.items if isinstance(root, Mapping) else {"rules": root}
    if "format" in items and plain(items["format"]) != str(PACK_FORMAT):
        cause = tr("The format is missing or unknown.")
        mend = tr("This version of Lotrecht reads packs of 'format: {pack_format}'.")
        raise InputError(
            Problem(place_of(root, "format"), cause, mend.fill(pack_format=PACK_FORMAT))
        )
    name = items.get("name")
    if isinstance(root, Mapping):
        head = {key: item for key, item in items.items() if key not in _SECTIONS}
        with collecting(problems, root.place):
            validated(files.PackModel, replace(root, items=head))
    sections = {key: items[key] for key in _SECTIONS if key in items and plain(items[key])}
    return (isinstance(name, Scalar) and name.text) or pack.resolve().stem, sections


def own_edition(pack: str, place: Place) -> Edition:
    """The norm that holds the rules of a pack file. It is in force, so no case need name it."""
    title = tr("Own rules")
    return Edition(
        pack, "general", title, place, _AFTER_ALL_NORMS, in_force=True, pack=pack, is_pack_file=True
    )


def add_implied_clauses(chapter: Chapter, entry: Entry, vocabulary: Vocabulary) -> None:
    """A pack file need not describe the clauses that it cites: they take their rule's title."""
    titled = vocabulary.quantities.get(entry.name, entry)
    title = getattr(titled, "title", verbatim(entry.name))
    for number in entry.clauses - chapter.clauses.keys():
        chapter.clauses[number] = Clause(
            entry.norm, number, title, title, "pack", entry.place, entry.pack
        )


def apply_confirmations(
    chapters: dict[str, Chapter],
    vocabulary: Vocabulary,
    confirmations: list[files.ConfirmationModel],
) -> None:
    """The latest confirmation counts. One for an edition that is not loaded confirms nothing."""
    for model in sorted(confirmations, key=lambda model: model.date):
        if chapter := chapters.get(model.norm):
            holds = model.hash == clause_hash(chapter, model.clause, vocabulary)
            shelf = chapter.confirmations if holds else chapter.lapsed
            shelf[model.clause] = Confirmation(model.by, model.date.isoformat(), model.hash)
