"""The report of `lotrecht audit`: the findings first, then every value, then our own check."""

from collections.abc import Iterator

from lotrecht.content import wording
from lotrecht.content.depth import Depth
from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Document,
    Heading,
    Lines,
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
from lotrecht.grouping import grouped
from lotrecht.messages import Language, tr
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.results.audit import CLASSES, OBJECTIONS, VERDICTS, Audit, Finding, by_slip
from lotrecht.views.check import body, overview, titled
from lotrecht.views.naming import QUANTITY, SUBJECT
from lotrecht.views.steps import STEP_COLUMNS, Narrator

_KIND = tr("Audit by independent calculation")
_SUBMITTED, _RECOMPUTED = tr("Submitted"), tr("Recomputed")
_COUNTED = tr("Listed in the full report.")
_MOST_LISTED = 60
_REMARK = tr("The checker's remark: ")


def audit_view(audit: Audit, language: Language, depth: Depth = Depth.governing) -> Document:
    result = audit.result
    say = Narrator(result.case.rulebook, language)
    teller = _Teller(audit, say)
    rows = [*teller.deviations(), *teller.objections(), *overview.failures(result, say)]
    own: Content = [
        tr("Our check: "),
        strong(OUTCOME_WORDS[result.verdict]),
        ". ",
    ]
    details = Lines(
        [audit.summary, [own, overview.governing(result, say)], *overview.scope(result)]
    )
    headline = VERDICTS[audit.verdict].say(language)
    chapters = [
        *section(tr("The deviations in detail"), *teller.details()),
        *section(
            tr("Submitted and recomputed"),
            teller.combinations,
            teller.values(depth),
        ),
    ]
    blocks = [
        Verdict(audit.verdict, headline[0].upper() + headline[1:], details),
        *section(overview.FINDINGS, overview.numbered(rows), level=3),
        *section(
            tr("Our check"),
            *overview.owed(result, say),
            *overview.proofs(result),
            level=3,
        ),
        *overview.open_points(result, say),
        *overview.not_checked(result),
        *teller.unchecked(),
        *body(result, say, depth, chapters),
    ]
    return titled(_KIND, result, say, blocks)


class _Teller:
    def __init__(self, audit: Audit, say: Narrator) -> None:
        self.audit = audit
        self.say = say
        self.slips = by_slip(audit.deviations)
        self.combinations = say.number_combinations(finding.subject for finding in audit.findings)

    def _name(self, finding: Finding) -> Content:
        return [finding.title, " ", self.say.symbol(finding.quantity)]

    def _listed(self, findings: list[Finding]) -> Content:
        names: list[Content] = [
            [
                self.say.symbol(same[0].quantity) or same[0].title,
                f" ({self.say.subjects(f.subject for f in same)})",
            ]
            for same in grouped(findings, lambda finding: finding.quantity)
        ]
        return separated(names, "; ")

    def deviations(self) -> Iterator[list[Content]]:
        """Rows for page one: one for each slip, however many subjects share it."""
        for same in self.slips:
            first = same[0]
            side: Content = [" – ", wording.SIDES[first.side]] if first.side else ""
            values: Content = [
                f"{self.say.subject(first.subject)}: " if len(same) > 1 else "",
                *(_SUBMITTED, " ", first.submitted_text, tr(", recomputed ")),
                self.say.linked(first.step, first.recomputed_text),
                ". ",
                first.effect.text if first.effect else "",
            ]
            lines: list[Content] = [strong(self._name(first), side), values]
            lines += [[quiet(_REMARK), f.remark] for f in same if f.remark]
            subjects = self.say.all_or_some((f.subject for f in same), self.audit.result.case)
            yield [subjects, Lines(lines), self.say.clause(first.citation)]

    def objections(self) -> Iterator[list[Content]]:
        for each in self.audit.objections:
            subjects = self.say.all_or_some(each.subjects, self.audit.result.case)
            # A source is the user's own text, in which no key may be reworded.
            text = each.text if each.kind == "given_value" else self.say.advice(each.text)
            yield [
                subjects,
                Lines([strong(OBJECTIONS[each.kind]), text]),
                self.say.clause(each.citation),
            ]

    def unchecked(self) -> list[Block]:
        findings = [f for f in self.audit.findings if f.classification == "not_checked"]
        lead = tr("Submitted, but not recomputed: ")
        return [Paragraph([lead, self._listed(findings), "."])] if findings else []

    def details(self) -> Iterator[Block]:
        for number, same in enumerate(self.slips, 1):
            first = same[0]
            subject = self.say.subject(first.subject)
            yield Heading([overview.NUMBER, f" {number}: ", self._name(first), f", {subject}"], 3)
            yield Paragraph(
                [first.explanation, " ", quiet(f"({wording.short_place(first.place)})")]
            )
            if same[1:]:
                others = ", ".join(self.say.subject(finding.subject) for finding in same[1:])
                yield Paragraph([tr("Likewise: "), others, "."])
            if following := [each for f in same for each in self.audit.following(f)]:
                yield Paragraph([tr("Following on: "), self._listed(following), "."])
            yield Table(STEP_COLUMNS, [self.say.row(first.step, brief=True)])

    def values(self, depth: Depth) -> Table:
        """Below the full depth, long runs of values that need no attention are only counted."""
        rows: list[Row] = []
        most = {Depth.summary: 0, Depth.governing: _MOST_LISTED}.get(
            depth, len(self.audit.findings)
        )
        for same in grouped(self.audit.findings, lambda finding: finding.classification):
            kind = same[0].classification
            is_listed = len(same) <= most or kind not in ("agrees", "rounding", "follow_on")
            rows.append(Subhead([CLASSES[kind], f" ({len(same)})"]))
            rows += [self._row(f) for f in same if is_listed or f.remark or f.has_note]
            if not is_listed:
                rows.append(["…", quiet(_COUNTED), "", "", ""])
        columns = [
            Column(SUBJECT, 22),
            Column(QUANTITY, 46),
            Column(_SUBMITTED, 17, "right"),
            Column(_RECOMPUTED, 17, "right"),
            Column(tr("Side")),
        ]
        return Table(columns, rows).without_empty_columns()

    def _row(self, finding: Finding) -> list[Content]:
        lines = [self._name(finding)]
        if finding.classification in ("not_checked", "alternative") or finding.has_note:
            lines.append(quiet(self.say.advice(finding.explanation)))
        if finding.remark:
            lines.append([quiet(_REMARK), finding.remark])
        is_error = finding.classification in ("deviation", "follow_on")
        side: Content = wording.SIDES[finding.side] if finding.side and is_error else ""
        return [
            self.say.subject(finding.subject),
            Lines(lines),
            finding.submitted_text,
            self.say.linked(finding.step, finding.recomputed_text),
            strong(side) if side and finding.side == "unsafe" else side,
        ]
