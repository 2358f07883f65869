"""The rules that two editions have differently, each as it was and as it is."""

from collections.abc import Iterator

from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Heading,
    Lines,
    Paragraph,
    Table,
    quiet,
    separated,
    strong,
)
from lotrecht.messages import Text, joined, tr
from lotrecht.results.diff import RULE_STATUSES, Diff, RuleChange, RuleVersion
from lotrecht.rulebook.outline import Grid, Row
from lotrecht.views.naming import Namer

BEFORE, AFTER = tr("Before"), tr("After")
_MARK = "►"
_LEGEND = tr("The lines marked {mark} are those that the other version lacks.").fill(mark=_MARK)


def rule_changes(diff: Diff, say: Namer, with_wording: bool) -> Iterator[Block]:
    rows: list[list[Content]] = [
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
    yield Table([Column(tr("Rule"), 3), Column(), Column(BEFORE, 2), Column(AFTER, 2)], rows)
    if diff.rewritten:
        titles = joined((rule.title for rule in diff.rewritten), "; ")
        yield Paragraph([tr("Only rewritten: "), titles, "."])
    if with_wording and diff.rules:
        yield Paragraph(_LEGEND)
        for rule in diff.rules:
            yield from _wording(rule, say)


def _wording(rule: RuleChange, say: Namer) -> Iterator[Block]:
    yield Heading(
        [rule.title, " ", say.symbol(rule.name), quiet(" – ", RULE_STATUSES[rule.status])], 3
    )
    sides = [(side, v) for side, v in ((BEFORE, rule.before), (AFTER, rule.after)) if v]
    rows: list[list[Content]] = [
        [side, lines] for side, version in sides if (lines := _lines(version, say)).lines
    ]
    if rows:
        yield Table([Column(share=1), Column(share=10)], rows)
    for side, version in sides:
        for number, row in enumerate(version.rows):
            if isinstance(row, Grid) and number in version.differing:
                yield Heading(quiet(side), 3)
                yield _grid(row)


def _lines(version: RuleVersion, say: Namer) -> Lines:
    lines: list[Content] = []
    for number, row in enumerate(version.rows):
        differs = number in version.differing
        parts = row.parts if isinstance(row, Row) else (_table_note(differs),)
        indent = "\N{EM SPACE}" * 2 * (row.depth - 1)
        text = separated([say.advice(p) if isinstance(p, Text) else p for p in parts], " ")
        lines.append([indent, strong(f"{_MARK} "), text] if differs else quiet(indent, text))
    return Lines(lines)


def _table_note(differs: bool) -> Text:
    if differs:
        return tr("table, see below")
    return tr("table, unchanged")


def _grid(grid: Grid) -> Table:
    heads = zip(*grid.cells[: grid.head_rows], strict=True)
    columns = [Column(Lines(list(head)), 1) for head in heads] or [Column(share=1)] * len(
        grid.cells[0]
    )
    return Table(columns, [list(cells) for cells in grid.cells[grid.head_rows :]])
