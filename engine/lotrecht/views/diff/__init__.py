"""The report of `lotrecht diff`: the verdicts that turn, the rules that differ, what moves."""

from collections.abc import Iterable, Iterator

from lotrecht.content import wording
from lotrecht.content.depth import Depth
from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Contents,
    Document,
    Figure,
    Lines,
    Outcome,
    Paragraph,
    Row,
    Subhead,
    Table,
    Verdict,
    quiet,
    section,
    separated,
    strong,
)
from lotrecht.content.symbols import subscripted
from lotrecht.content.wording import file_name
from lotrecht.grouping import grouped
from lotrecht.masonry.drawings.sweep import TITLE, draw_sweep
from lotrecht.messages import Language, Text, tr
from lotrecht.results.diff import CaseDiff, Cause, Change, Diff
from lotrecht.results.sweep import Point, Span, Sweep
from lotrecht.rulebook.book import Rulebook
from lotrecht.views.check import CONTENTS
from lotrecht.views.check.overview import FINDINGS, NUMBER, PROOF
from lotrecht.views.closing import PROGRAM, closing, hashes
from lotrecht.views.diff.rule_changes import AFTER, BEFORE, rule_changes
from lotrecht.views.naming import QUANTITY, SUBJECT, Namer

_CASE, _CAUSE = tr("Case"), tr("Cause")
_MOST_CHANGES = 40
_MORE = tr("{count} more in the full report.")
_DIRECTIONS = {True: tr("stricter"), False: tr("more lenient")}


def diff_view(
    diff: Diff, rulebook: Rulebook, language: Language, depth: Depth = Depth.governing
) -> Document:
    say = Namer(rulebook, language)
    cases = (
        block for case in diff.cases for block in _changes(case, Namer(rulebook, language), depth)
    )
    changed = tr("Rules that differ: {count}. ").fill(count=len(diff.rules))
    blocks = [
        Verdict(*_headline(diff), [changed, diff.summary]),
        *section(FINDINGS, _verdicts(diff, say), level=3),
        *section(tr("Cases"), _cases(diff), level=3),
        *section(tr("Not compared"), *_obstacles(diff), level=3),
        *([Paragraph(diff.sweep.summary)] if diff.sweep else []),
        Contents(CONTENTS, ends_page=False),
        *section(tr("Rules", "diff"), *rule_changes(diff, say, depth != Depth.summary)),
        *section(tr("Values that move", "diff"), *cases),
        *section(tr("Sweep"), *(_sweep(diff.sweep, say) if diff.sweep else ())),
        *closing(_hashes(diff), wording.disclaimer(diff.citations)),
    ]
    title = f"{diff.before.say(language)} → {diff.after.say(language)}"
    kind = tr("Comparison of norms")
    return Document(language, kind, title, PROGRAM, blocks, subscripted(rulebook))


def _headline(diff: Diff) -> tuple[str, Text]:
    if diff.loses_pass:
        return "fail", tr("Proofs that passed no longer do")
    if diff.counts["cannot_run"] or diff.counts["unreadable"]:
        return "open", tr("Not all cases could be compared")
    if not diff.cases:
        return "not_applicable", tr("Only the rules are compared")
    return "pass", tr("No pass is lost")


def _name(case: CaseDiff) -> Content:
    return [case.title, " ", quiet(file_name(case.case))] if case.title else file_name(case.case)


def _causes(causes: tuple[Cause, ...]) -> Content:
    return quiet(separated([cause.text for cause in causes], "; ")) if causes else ""


def _verdicts(diff: Diff, say: Namer) -> Table:
    rows: list[Row] = []
    for case in (case for case in diff.cases if case.verdicts):
        rows.append(Subhead(_name(case)))
        for turn in case.verdicts:
            number = str(1 + sum(not isinstance(row, Subhead) for row in rows))
            title = Lines([turn.title, *filter(None, [_causes(turn.caused_by)])])
            after = strong(turn.after_text) if turn.loses_pass else turn.after_text
            rows.append([number, say.subject(turn.subject), title, turn.before_text, after])
    shares = zip((SUBJECT, PROOF, BEFORE, AFTER), (13, 48, 19, 22), strict=True)
    return Table([Column(NUMBER), *(Column(*share) for share in shares)], rows)


def _cases(diff: Diff) -> Table:
    rows: list[list[Content]] = [
        [
            Lines([_name(case), *map(quiet, case.notes)]),
            str(len(case.changes)),
            *(Outcome(verdict) if verdict else "–" for verdict in (case.before, case.after)),
        ]
        for case in diff.cases
    ]
    moving = Column(tr("Values that move"), align="right")
    return Table([Column(_CASE, 1), moving, Column(BEFORE), Column(AFTER)], rows)


def _obstacles(diff: Diff) -> Iterator[Block]:
    for case in diff.cases:
        sides = (
            (BEFORE, case.obstacles_before),
            (AFTER, case.obstacles_after),
            (_CASE, case.problems),
        )
        for side, problems in sides:
            for place, cause, mend in problems:
                where = quiet(f"({wording.short_place(place)})")
                yield Paragraph(
                    [strong(file_name(case.case)), " – ", side, ": ", cause, " ", mend, " ", where]
                )


def _changes(case: CaseDiff, say: Namer, depth: Depth) -> list[Block]:
    """Below the full depth, a long list keeps the checks and its first values."""
    most = {Depth.summary: 0, Depth.governing: _MOST_CHANGES}.get(depth, len(case.changes))
    checks = say.rulebook.checks
    listed = [c for n, c in enumerate(case.changes) if n < most or c.quantity in checks]
    legend = say.number_combinations(change.subject for change in listed)
    rows: list[Row] = []
    for same in grouped(listed, lambda change: change.caused_by):
        causes = separated([cause.text for cause in same[0].caused_by], "; ")
        rows += [Subhead([_CAUSE, ": ", causes or "–"]), *(_change(c, say) for c in same)]
    numbers = (Column(head, 15, "right") for head in (BEFORE, AFTER, tr("Change")))
    table = Table([Column(SUBJECT, 18), Column(QUANTITY, 42), *numbers, Column()], rows)
    left_out = len(case.changes) - len(listed)
    more = [Paragraph(quiet(_MORE.fill(count=left_out)))] if left_out else []
    return section(case.title or file_name(case.case), table, legend, *more, level=2)


def _change(change: Change, say: Namer) -> list[Content]:
    name: Content = [change.title, " ", say.symbol(change.quantity)]
    direction = "" if change.is_stricter is None else _DIRECTIONS[change.is_stricter]
    values = (change.before_text, change.after_text, change.size_text)
    return [say.subject(change.subject), name, *values, direction]


def _sweep(sweep: Sweep, say: Namer) -> Iterator[Block]:
    subject = f", {say.subject(sweep.subject)}, {file_name(sweep.case)}. "
    yield Paragraph([sweep.title, subject, sweep.summary])
    if sweep.plot:
        yield Figure(draw_sweep(sweep.plot, say.language), TITLE)
    groups: dict[Text, Iterable[Point | Span]] = {
        tr("Greatest loss"): filter(None, [sweep.worst]),
        tr("No longer covered"): filter(None, [sweep.uncovered]),
        tr("One input at a time"): sweep.one_at_a_time,
        tr("Varied"): sweep.spans,
    }
    rows: list[Row] = []
    for title, items in groups.items():
        if texts := [[item.text] for item in items]:
            rows += [Subhead(title), *texts]
    yield Table([Column(share=1)], rows)


def _hashes(diff: Diff) -> list[tuple[Content, str]]:
    """The rules of each side once, and the input of each case."""
    found: dict[tuple[Text, str], tuple[Content, str]] = {}
    for case in diff.cases:
        for side, made in ((BEFORE, case.provenance_before), (AFTER, case.provenance_after)):
            for name, digest in hashes(made, case.case) if made else ():
                found.setdefault(
                    (name, digest), ([name, " – ", side] if side == AFTER else name, digest)
                )
    return list(found.values())
