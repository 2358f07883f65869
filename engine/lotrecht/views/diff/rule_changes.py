"""The rules in which two editions differ, each as it was and as it is."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest

from lotrecht.content import document as doc
from lotrecht.content import wording
from lotrecht.content.document import Block, Column, Content, Heading, Paragraph, Table, quiet
from lotrecht.messages import Text, tr
from lotrecht.results.diff import RULE_STATUSES, Diff, RuleChange, RuleVersion
from lotrecht.rulebook.outline import OutlineRow, OutlineTable
from lotrecht.views.naming import AFTER, BEFORE, Namer

_WIDTH = 56  # letters of each side in the terminal


def listed(diff: Diff, say: Namer) -> Table:
    rows: list[doc.Row] = [
        [
            [rule.title, " ", say.symbol(rule.name)],
            RULE_STATUSES[rule.status],
            *(
                quiet(say.clause(v.citation, with_edition=True)) if v else "–"
                for v in (rule.before, rule.after)
            ),
        ]
        for rule in diff.rules
    ]
    return Table([Column(tr("Rule"), 3), Column(), Column(BEFORE, 2), Column(AFTER, 2)], rows)


def named(rules: Sequence[RuleChange], say: Namer) -> Iterator[Block]:
    """Only their names, under what happened to them."""
    for status, word in RULE_STATUSES.items():
        if titles := {rule.name: rule.title for rule in rules if rule.status == status}:
            yield Heading(tr("Rules, {word}: {count}").fill(word=word, count=len(titles)), 3)
            yield Paragraph(say.inputs(titles, most=40))


def side_by_side(diff: Diff, say: Namer) -> Iterator[Block]:
    for rule in diff.rules:
        name = say.key(f"[{rule.name}]") or say.symbol(rule.name)
        yield Heading(
            [rule.title, [" ", name] if name else "", ": ", RULE_STATUSES[rule.status]], 3
        )
        versions = rule.before, rule.after
        before, after = (
            Column(wording.cited(v.citation, say.language) if v else "–", 1, wraps_at=_WIDTH)
            for v in versions
        )
        yield Table([before, Column(), after], list(_aligned(*versions, say)), needs_head=True)
        for side, version in zip((BEFORE, AFTER), versions, strict=True):
            for number, row in enumerate(version.rows if version else ()):
                if version and isinstance(row, OutlineTable) and number in version.differing:
                    yield from (Heading(quiet(side), 3), _grid(row))


def _aligned(old: RuleVersion | None, new: RuleVersion | None, say: Namer) -> Iterator[doc.Row]:
    """Equal lines stand beside each other, and ≠ marks those that the other version lacks."""
    rows = [row for version in (old, new) if version for row in version.rows]
    # A table cannot be hashed, so each line is matched by where it first occurs.
    left, right = ([rows.index(row) for row in v.rows] if v else [] for v in (old, new))
    for _, i, j, k, m in SequenceMatcher(None, left, right, autojunk=False).get_opcodes():
        for numbers in zip_longest(range(i, j), range(k, m)):
            sides = list(zip((old, new), numbers, strict=True))
            differs = any(version and number in version.differing for version, number in sides)
            before, after = (
                _line(version.rows[n], differs, say) if version and n is not None else ""
                for version, n in sides
            )
            yield [before, doc.strong("≠") if differs else quiet("|"), after]


def _line(row: OutlineRow | OutlineTable, differs: bool, say: Namer) -> Content:
    note = tr("table, see below") if differs else tr("table, unchanged")
    parts = row.parts if isinstance(row, OutlineRow) else (note,)
    indent = (" " if say.in_terminal else "\N{EM SPACE}") * 2 * (row.depth - 1)
    text = doc.separated([say.advice(p) if isinstance(p, Text) else p for p in parts], " ")
    return [indent, text] if differs else quiet(indent, text)


def _grid(grid: OutlineTable) -> Table:
    heads = zip(*grid.cells[: grid.head_rows], strict=True)
    columns = [Column(doc.Lines(head), 1) for head in heads]
    rows = [list(cells) for cells in grid.cells[grid.head_rows :]]
    return Table(columns or [Column(share=1)] * len(grid.cells[0]), rows, needs_head=bool(columns))
