"""Which rules differ between two sides."""

from collections.abc import Iterable, Iterator

from lotrecht.diffing.sides import RuleSet
from lotrecht.results.diff import RULE_STATUSES, RuleChange, RuleStatus, RuleVersion
from lotrecht.rulebook.book import Chapter
from lotrecht.rulebook.fingerprint import rule_hash
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.outline import OutlineRow, OutlineTable, outline
from lotrecht.rulebook.rules import Definition, Entry, branches_of

_Cited = tuple[Chapter, Entry]
_Rows = tuple[OutlineRow | OutlineTable, ...]


def rule_changes(before: RuleSet, after: RuleSet) -> list[RuleChange]:
    labels = Labels(before.rulebook), Labels(after.rulebook)
    differing = [
        (old, new)
        for old, new in _pairs(before.order, after.order)
        if not (old and new and rule_hash(old[1]) == rule_hash(new[1]))
    ]
    if not differing:
        return []
    from lotrecht.diffing.equivalence import Equivalence  # sympy is slow to import

    equivalence = Equivalence(after.rulebook)
    changes = []
    for old, new in differing:
        status: RuleStatus = "added" if new else "removed"
        if old and new:
            status = "rewritten" if equivalence.same(old[1], new[1]) else "changed"
        changes.append(_change(old, new, status, labels))
    return sorted(changes, key=lambda change: list(RULE_STATUSES).index(change.status))


def _pairs(
    before: tuple[Chapter, ...], after: tuple[Chapter, ...]
) -> Iterator[tuple[_Cited | None, _Cited | None]]:
    """Pairs entries by name: within each norm, then among the norms that only one side has."""
    old, new = ({chapter.edition.norm: chapter for chapter in side} for side in (before, after))
    groups = [([old[norm]], [new[norm]]) for norm in new if norm in old]
    groups.append(([old[n] for n in old if n not in new], [new[n] for n in new if n not in old]))
    for earlier, later in (map(_entries, group) for group in groups):
        yield from ((earlier.get(key), later.get(key)) for key in earlier | later)


def _entries(chapters: Iterable[Chapter]) -> dict[object, _Cited]:
    found: dict[object, _Cited] = {}
    for chapter in chapters:
        for entry in chapter.entries():
            shelf = None if isinstance(entry, Definition) else type(entry)
            found.setdefault((shelf, entry.name), (chapter, entry))
    return found


def _change(
    old: _Cited | None, new: _Cited | None, status: RuleStatus, labels: tuple[Labels, Labels]
) -> RuleChange:
    cited = new or old
    assert cited is not None
    entry = cited[1]
    title = getattr(entry, "title", None) or labels[bool(new)].title(entry.name)
    earlier, later = _rows(old, labels[0]), _rows(new, labels[1])
    versions = _version(old, earlier, later), _version(new, later, earlier)
    return RuleChange(entry.name, title, status, *versions)


def _rows(cited: _Cited | None, labels: Labels) -> _Rows:
    return tuple(outline(cited[1], labels)[1:]) if cited else ()


def _version(cited: _Cited | None, rows: _Rows, others: _Rows) -> RuleVersion | None:
    if cited is None:
        return None
    chapter, entry = cited
    added = next((branch for branch in branches_of(entry) if branch.pack), None)
    theirs = list(_in_context(others))
    differing = (i for i, row in enumerate(_in_context(rows)) if row not in theirs)
    return RuleVersion(chapter.cite(entry, added), rows, frozenset(differing))


def _in_context(rows: _Rows) -> Iterator[tuple[object, object]]:
    """Each row with the condition above it: the same formula in another branch is no match."""
    condition = None
    for row in rows:
        condition = row if row.depth <= 1 else condition
        yield condition, row
