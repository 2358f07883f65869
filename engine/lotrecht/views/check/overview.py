"""Page one of a check: verdict, proofs, numbered findings, what is open and what was left out."""

from collections.abc import Iterator

from lotrecht.content import wording
from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Lines,
    Outcome,
    Paragraph,
    Table,
    Utilisation,
    Verdict,
    quiet,
    section,
    separated,
    strong,
)
from lotrecht.formulas.numerics import format_utilisation
from lotrecht.grouping import grouped
from lotrecht.messages import joined, tr
from lotrecht.outcomes import OUTCOME_WORDS, by_severity
from lotrecht.results.result import CheckResult, ProofResult, Result
from lotrecht.views import duties
from lotrecht.views.naming import CLAUSE, OWN_MARK, RECALLED_MARK, SUBJECT
from lotrecht.views.steps import Narrator

NUMBER, FINDINGS = tr("No."), tr("Findings")
OUTCOME, PROOF = tr("Outcome"), tr("Check")
_HEADLINES = {
    "pass": tr("All proofs that were run pass"),
    "fail": tr("Not all proofs pass"),
    "open": tr("The proofs are open"),
    "out_of_scope": tr("Outside the scope of the method"),
}
_PARTIAL_PASS = tr("Partial check: the proofs that were run pass")
_GIVEN_INSTEAD = tr("Given value differs from the computed: ")
_NOT_COVERED = tr("Not covered by Lotrecht: ")
_URGENT = ("failed", "open")
_OWN = tr("Clauses marked {mark} are the user's own rules. ")
_RECALLED = tr(
    "Clauses marked {mark} (here: {count}) are model-recalled, without published evidence. "
)


def verdict(result: Result, say: Narrator) -> Verdict:
    headline = _HEADLINES[result.verdict]
    if result.verdict == "pass" and duties.left_out(result):
        headline = _PARTIAL_PASS
    return Verdict(result.verdict, headline, Lines([governing(result, say), *scope(result)]))


def scope(result: Result) -> list[Content]:
    """What the case leaves out, and first what of that fails."""
    note = duties.partial_note(result)
    return [*map(strong, duties.warnings(result)), *([note] if note else [])]


def owed(result: Result, say: Narrator) -> list[Block]:
    """Members against their duties. Those that Lotrecht does not cover stand in `not_checked`."""
    columns = [Column(SUBJECT, 1), Column(duties.DUTIES, 3), Column(tr("State"))]
    rows: list[list[Content]] = [
        [_members(row, say), row.title, _state(row.state)]
        for row in duties.duty_rows(result)
        if row.state != "not_covered"
    ]
    return [Table(columns, rows)] if rows else []


def _members(row: duties.DutyRow, say: Narrator) -> Content:
    """Each of those that need attention; the others in one line."""
    if row.state in _URGENT:
        return say.subjects(row.members)
    return wording.shortened(map(say.subject, row.members), 3)


def _state(state: str) -> Content:
    return strong(duties.STATES[state]) if state in _URGENT else duties.STATES[state]


def governing(result: Result, say: Narrator) -> Content:
    check = result.governing
    if all(proof.outcome == "not_applicable" for proof in result.proofs):
        return tr("Nothing was checked.")
    if check is None:
        return tr("No check could be run.")
    state: Content = OUTCOME_WORDS[check.outcome]
    if check.utilisation is not None:
        state = f"η = {format_utilisation(check.utilisation, say.language)}"
    named: Content = [check.title, f", {say.subject(check.subject)}"]
    return [tr("Governing: "), say.linked(check.step, strong(state)), " – ", named]


def proofs(result: Result) -> list[Block]:
    columns = [
        Column(PROOF, 1),
        Column(tr("Norm")),
        Column(tr("Checks", "overview"), align="right"),
        Column("max η", align="right"),
        Column(OUTCOME),
    ]
    groups = grouped(result.proofs, lambda p: (p.id, p.citation.edition, p.outcome))
    return (
        [Table(columns, [_proof_row(same) for same in groups]).without_empty_columns()]
        if groups
        else []
    )


def _proof_row(same: list[ProofResult]) -> list[Content]:
    first = same[0]
    checks = [check for proof in same for check in proof.checks]
    known = [check.utilisation for check in checks if check.utilisation is not None]
    count = sum(check.outcome != "not_applicable" for check in checks)
    highest: Content = Utilisation(max(known)) if known else ""
    return [first.title, first.citation.edition.name, str(count), highest, Outcome(first.outcome)]


def findings(result: Result, say: Narrator) -> list[list[Content]]:
    """Rows of subject, finding and clause."""
    return failures(result, say) + _given_values(result, say)


def failures(result: Result, say: Narrator) -> list[list[Content]]:
    failing = (check for check in by_severity(result.checks) if check.outcome == "fail")
    rows = [_failure(same, say) for same in grouped(failing, lambda check: check.id)]
    for step, text in result.reasons:
        lines = [
            strong(step.title),
            *([say.working(step)] if step.citation else []),
            say.advice(text) if text else "",
        ]
        rows.append(
            [
                say.subjects([step.subject]),
                Lines(list(filter(None, lines))),
                say.clause(step.citation),
            ]
        )
    return rows


def _given_values(result: Result, say: Narrator) -> list[list[Content]]:
    """Those that differ from ours, and the sources that the case names."""
    rows: list[list[Content]] = []
    for same in grouped(result.overrides, lambda o: (o.step.quantity, str(o.step.value), o[1:])):
        step, computed, side = same[0]
        values = [say.named(step), tr("; computed "), computed]
        sided: Content = [" – ", strong(wording.SIDES[side])] if side else ""
        finding = Lines([[_GIVEN_INSTEAD, step.title], [values, sided]])
        rows.append([say.subjects(o.step.subject for o in same), finding, ""])
    for source in result.case.sources:
        title = wording.SOURCE_OF.fill(name=say.labels.named(source.name))
        rows.append([say.subject(source.label), [title, source.text], ""])
    return rows


def _failure(same: list[CheckResult], say: Narrator) -> list[Content]:
    values: list[Content] = [
        [
            f"{say.subject(c.subject)}: ",
            say.linked(c.step, f"η = {format_utilisation(c.utilisation, say.language)}"),
        ]
        for c in same
        if c.utilisation is not None
    ]
    first = same[0]
    headline: Content = [strong(first.title), ": ", Outcome("fail")]
    details = separated(values, "; ") if len(values) > 1 else say.comparison(first.step)
    finding = Lines([headline, details] if details else [headline])
    return [say.subjects(check.subject for check in same), finding, say.clause(first.citation)]


def numbered(rows: list[list[Content]], first: int = 1) -> Table:
    columns = [
        Column(NUMBER),
        Column(SUBJECT, 15),
        Column(tr("Finding"), 62),
        Column(CLAUSE, 22),
    ]
    return Table(columns, [[str(n), *row[:2], quiet(row[2])] for n, row in enumerate(rows, first)])


def open_points(result: Result, say: Narrator) -> list[Block]:
    columns = [Column(SUBJECT, 1), Column(tr("Missing", "overview"), 4)]
    rows: list[list[Content]] = []
    for same in grouped(result.missing, lambda missing: missing[1:]):
        others = joined(map(say.labels.title, same[0].instead), "; ")
        instead = quiet(tr(" – or: "), others) if others.de else ""
        name = [same[0].title, " ", say.symbol(same[0].quantity), instead]
        rows.append([say.subjects(missing.subject for missing in same), name])
    return [
        *section(tr("Open"), Table(columns, rows), level=3),
        *section(tr("The way on"), *_ways_on(result, say), level=3),
    ]


def _ways_on(result: Result, say: Narrator) -> Iterator[Paragraph]:
    stuck = [proof for proof in result.proofs if proof.outcome != "pass"]
    for same in grouped((p for p in stuck if p.way_on), lambda proof: proof.way_on):
        advice = say.advice(same[0].way_on) if same[0].way_on else ""
        yield Paragraph([say.subjects(p.subject for p in same), ": ", advice])
    for same in grouped((r for p in stuck for r in p.other_routes), lambda r: (r.id, r.outcome)):
        needs = joined(dict.fromkeys(m.title for route in same for m in route.missing), "; ")
        lacking: Content = [tr(". It needs: "), needs] if needs.de else ""
        name: Content = [say.subjects(route.subject for route in same), ": ", same[0].title, ": "]
        yield Paragraph([name, OUTCOME_WORDS[same[0].outcome], lacking, "."])


def not_checked(result: Result) -> list[Block]:
    titles = joined((duty.title for duty in result.duties if duty.state == "not_covered"), " · ")
    listed: Content = [_NOT_COVERED, titles, ". "] if titles.de else ""
    beyond = tr("Only what this report names was checked.")
    count = len({str(c) for c in result.citations if c.rests_on_recall})
    recalled = _RECALLED.fill(mark=RECALLED_MARK, count=count) if count else ""
    own = _OWN.fill(mark=OWN_MARK) if any(c.pack for c in result.citations) else ""
    paragraphs = (
        Paragraph([listed, beyond]),
        Paragraph([recalled, own, wording.disclaimer(result.citations)]),
    )
    return section(tr("Not checked"), *paragraphs, level=3)
