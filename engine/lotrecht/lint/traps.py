"""Finds what a pack file may say correctly, although its author hardly means it."""

import re
from collections.abc import Iterator

from lotrecht.documents.nodes import Mapping, Node, Scalar, parse_yaml
from lotrecht.documents.text import decode
from lotrecht.messages import Problem, tr
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import RuleFile

# `2.750 m` is a usual way to write a length.
_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}\.\d\d0(?!\d|\.\d|\s*\[?m(?![\w/]))")
_SCALED_RATIO = re.compile(r"%|‰|[mcd]m\s*/\s*[ck]?m")
_PROSE = {"name", "title", "clause", "clauses", "sources", "way_on", "outside", "fail", "de", "en"}
_POINT = tr("The point in '{digits}' is read as a decimal point.")
_WITHOUT_POINT = tr("Write {small} or {large}.")
_PERCENT = (
    tr("Beside this unit, a bare number would mean a ratio: 50 is 5000 %."),
    tr("Leave the unit out, and name it in the title."),
)
_TAKEN = tr("In a case, '{name}' already means '{other}'.")


def traps(rulebook: Rulebook, file: RuleFile) -> Iterator[Problem]:
    """The other files of a folder are spared, since packs of earlier releases must keep working."""
    vocabulary = rulebook.vocabulary
    for own in (q for q in vocabulary.quantities.values() if q.place.file == file.name):
        meant = (q for meanings in vocabulary.meanings(own.name) for q in meanings)
        if other := next((q for q in meant if q.place.file != file.name and not q.internal), None):
            cause = _TAKEN.fill(name=own.name, other=other.name)
            yield Problem(own.place, cause, tr("Choose another name."))
    for scalar in _without_prose(parse_yaml(decode(file.content, file.name), file.name, [])):
        for digits in dict.fromkeys(_THOUSANDS.findall(scalar.text)):
            mend = _WITHOUT_POINT.fill(small=f"{float(digits):g}", large=digits.replace(".", ""))
            yield Problem(scalar.place, _POINT.fill(digits=digits), mend)
        if _SCALED_RATIO.fullmatch(scalar.text):
            yield Problem(scalar.place, *_PERCENT)


def _without_prose(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, Mapping):
        for key in (key for key in node.items if key not in _PROSE):
            yield from _without_prose(node.items[key])
    else:
        for item in node.items:
            yield from _without_prose(item)
