"""What a diff finds in the cases: outcomes that turn, values that move, and what cannot run."""

from collections.abc import Iterator

from lotrecht.content import document as doc
from lotrecht.content.document import Block, Column, Content, Lines, Paragraph, Row, Table, quiet
from lotrecht.grouping import grouped
from lotrecht.messages import tr
from lotrecht.results.diff import CaseDiff, Change, ChangeCause, Diff
from lotrecht.views.naming import AFTER, BEFORE, FINDINGS, NUMBER, PROOF, QUANTITY, SUBJECT, Namer

_CASE = tr("Case")
_MOVE: Content = [BEFORE, " → ", AFTER]
_DIRECTIONS = {True: doc.caution(tr("stricter")), False: quiet(tr("more lenient"))}


def findings(diff: Diff, say: Namer, most: int | None = None) -> list[Block]:
    """Of each case at most `most` outcomes, the lost passes first; then what was not compared."""
    rows: list[Row] = []
    first = 1  # outcomes that are not shown keep their numbers, so that all formats agree
    for case in (case for case in diff.cases if case.verdicts):
        rows += [doc.Subhead(_name(case, say))] * (len(diff.cases) > 1)
        turns = sorted(case.verdicts, key=lambda turn: not turn.loses_pass)
        for number, turn in enumerate(turns[:most], first):
            after = doc.alarm(turn.after_text) if turn.loses_pass else turn.after_text
            moved: Content = [turn.before_text, " → ", after]
            causes = quiet(_causes(turn.caused_by, say, most))
            rows.append([f"{number}", say.subject(turn.subject), turn.title, moved, causes])
        if most and len(turns) > most:
            rows.append(["", "", _more(len(turns) - most, say), "", ""])
        first += len(turns)
    shares = zip((SUBJECT, PROOF, _MOVE, tr("Cause")), (11, 26, 41, 22), strict=True)
    table = Table([Column(NUMBER), *(Column(*share) for share in shares)], rows)
    obstacles = (line for case in diff.cases for line in _obstacles(case, say))
    return [
        *doc.section(FINDINGS, table, level=3),
        *doc.section(tr("Not compared"), *obstacles, level=3),
    ]


def _name(case: CaseDiff, say: Namer) -> Content:
    return [case.title, quiet(f" ({say.file(case.case)})")] if case.title else say.file(case.case)


def _causes(causes: tuple[ChangeCause, ...], say: Namer, most: int | None) -> Content:
    texts: list[Content] = [say.advice(cause.text) for cause in causes]
    return say.several(texts, most=len(texts) if most is None else 3)


def _more(hidden: int, say: Namer) -> Content:
    in_terminal = tr("… and {count} more; --all shows them.")
    text = in_terminal if say.in_terminal else tr("{count} more in the full report.")
    return quiet(text.fill(count=hidden))


def _obstacles(case: CaseDiff, say: Namer) -> Iterator[Paragraph]:
    sides = (BEFORE, case.obstacles_before), (AFTER, case.obstacles_after), (_CASE, case.problems)
    for side, problems in sides:
        for place, cause, mend in problems:
            name, where = doc.strong(say.file(case.case)), quiet(f"({say.place(place)})")
            yield Paragraph([name, " – ", doc.caution(side), ": ", cause, " ", mend, " ", where])


def _outcomes(case: CaseDiff) -> list[Content]:
    return [doc.Outcome(verdict) if verdict else "–" for verdict in (case.before, case.after)]


def listed(diff: Diff, say: Namer) -> Table:
    rows: list[Row] = [
        [
            Lines([_name(case, say), *map(quiet, case.notes)]),
            f"{len(case.changes)}",
            *_outcomes(case),
        ]
        for case in diff.cases
    ]
    moving = Column(tr("Values that move"), align="right")
    return Table([Column(_CASE, 1), moving, Column(BEFORE), Column(AFTER)], rows)


def affected(diff: Diff) -> list[CaseDiff]:
    return [case for case in diff.cases if case.moves or case.notes or case.cannot_run]


def changes(case: CaseDiff, say: Namer, most: int | None = None) -> list[Block]:
    """The first `most` values that move, by their cause. On paper, every check is among them."""
    say = say.renumbered(change.subject for change in case.changes)
    kept = () if say.in_terminal else say.rulebook.checks
    shown = [
        c for n, c in enumerate(case.changes) if most is None or n < most or c.quantity in kept
    ]
    rows: list[Row] = []
    for same in grouped(shown, lambda change: change.caused_by):
        causes = _causes(same[0].caused_by, say, most) or "–"
        rows += [doc.Subhead([tr("Cause"), ": ", causes]), *(_change(c, say) for c in same)]
    numbers = Column(_MOVE, 30, "right"), Column(tr("Change"), 12, "right")
    columns = [Column(SUBJECT, 18), Column(QUANTITY, 42), *numbers, Column(), Column()]
    verdict = [tr("Verdict: "), *doc.separated(_outcomes(case), " → ")]
    hidden = len(case.changes) - len(shown)
    return doc.section(
        _name(case, say),
        *([Paragraph(verdict)] if case.before or case.after else []),
        *(Paragraph(doc.caution(note)) for note in case.notes),
        Table(columns, rows).without_empty_columns(),
        *([Paragraph(_more(hidden, say))] if hidden else []),
        say.combinations(only_named=True),
        level=2,
    )


def _change(change: Change, say: Namer) -> list[Content]:
    return [
        say.subject(change.subject),
        [change.title, " ", say.symbol(change.quantity)],
        [change.before_text, " → ", change.after_text],
        change.size_text,
        "" if change.is_stricter is None else _DIRECTIONS[change.is_stricter],
        say.key(change.quantity),
    ]
