"""Reads what only a pack has: its manifest and its confirmations."""

from lotrecht.documents.nodes import Mapping, Node, Scalar, place_of
from lotrecht.messages import InputError, Problem, tr
from lotrecht.rulebook import files
from lotrecht.rulebook.book import Chapter
from lotrecht.rulebook.fingerprint import clause_hash
from lotrecht.rulebook.location import PACK_FORMAT
from lotrecht.rulebook.norms import Confirmation
from lotrecht.rulebook.validation import validated
from lotrecht.rulebook.vocabulary import Vocabulary


def read_manifest(node: Node) -> str:
    """The pack's name."""
    version = node.items.get("format") if isinstance(node, Mapping) else None
    if not (isinstance(version, Scalar) and version.text == str(PACK_FORMAT)):
        cause = tr("The format is missing or unknown.")
        mend = tr("This version of Lotrecht reads packs of 'format: {pack_format}'.").fill(
            pack_format=PACK_FORMAT
        )
        raise InputError(Problem(place_of(node, "format"), cause, mend))
    return validated(files.PackModel, node).name


def apply_confirmations(
    chapters: dict[str, Chapter],
    vocabulary: Vocabulary,
    confirmations: list[files.ConfirmationModel],
) -> None:
    """The latest counts. One for an edition that is not loaded confirms nothing."""
    for model in sorted(confirmations, key=lambda model: model.date):
        if chapter := chapters.get(model.norm):
            holds = model.hash == clause_hash(chapter, model.clause, vocabulary)
            shelf = chapter.confirmations if holds else chapter.lapsed
            shelf[model.clause] = Confirmation(model.by, model.date.isoformat(), model.hash)
