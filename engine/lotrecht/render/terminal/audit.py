"""An audit in the terminal: the few errors in full, the many other values counted."""

from collections.abc import Iterable

from lotrecht.content import wording
from lotrecht.content.wording import shortened
from lotrecht.formulas.numerics import format_utilisation
from lotrecht.grouping import grouped
from lotrecht.messages import Text, tr
from lotrecht.render.terminal.result import ResultPrinter
from lotrecht.render.terminal.screen import STYLES, Piece, Screen
from lotrecht.results.audit import CLASSES, FAULTS, OBJECTIONS, VERDICTS, Audit, Finding, by_slip
from lotrecht.views.duties import partial_note

_SIDE_STYLES = {"unsafe": "bold red", "safe": "yellow"}
_HINT = tr("--all shows every submitted value.")


def show_audit(screen: Screen, audit: Audit, with_all: bool) -> None:
    printer, result = _AuditPrinter(screen, audit), audit.result
    printer.head()
    printer.deviations()
    printer.objections()
    printer.explained(tr("Not checked"), "not_checked")
    printer.explained(tr("Permitted alternatives"), "alternative")
    printer.notes()
    printer.remarks()
    printer.blockers([], result.missing)
    printer.own_rules(result)
    if with_all:
        screen.heading(tr("Submitted and recomputed"))
        screen.columns(map(printer.row, audit.findings))
    screen.heading(wording.disclaimer(audit.result.citations) if with_all else _HINT, "dim")
    if not with_all:
        screen.line((wording.disclaimer(audit.result.citations), "dim"))


class _AuditPrinter(ResultPrinter):
    def __init__(self, screen: Screen, audit: Audit) -> None:
        super().__init__(screen, audit.result.case.rulebook)
        self.audit = audit

    def head(self) -> None:
        screen, audit, result = self.screen, self.audit, self.audit.result
        screen.heading(result.case.title or result.case.file)
        verdict = VERDICTS[audit.verdict].say(self.language).upper()
        screen.line(tr("Audit: "), (verdict, STYLES[audit.verdict]))
        screen.line(audit.summary)
        own: list[Piece] = [tr("Our check: "), self._outcome(result.verdict)]
        if (governing := result.governing) and governing.utilisation is not None:
            utilisation = format_utilisation(governing.utilisation, self.language)
            own += [f", η = {utilisation}, {self.subject(governing.subject)}, ", governing.title]
        screen.line(*own)
        if note := partial_note(result):
            screen.line((note, "yellow"))
        if failed := [check.subject for check in result.checks if check.outcome == "fail"]:
            screen.line(tr("Failing: "), shortened(map(self.subject, failed)))

    def deviations(self) -> None:
        """One slip made for many subjects is told once."""
        for number, (first, *others) in enumerate(by_slip(self.audit.deviations), 1):
            assert first.side is not None
            side, title = (
                words.say(self.language) for words in (wording.SIDES[first.side], first.title)
            )
            self.screen.heading(f"{number}. {first.id}: {title} – {side}", _SIDE_STYLES[first.side])
            cited = f"  [{wording.cited(first.citation, self.language)}]" if first.citation else ""
            self.screen.line((f"{first.place}{cited}", "dim"), indent=1)
            for sentence in first.sentences:
                self.screen.line(sentence, indent=1)
            if others:
                self.screen.line(tr("Likewise:"), indent=1)
                self.screen.columns((self.row(other)[:3] for other in others), indent=2)
            following = (each for f in (first, *others) for each in self.audit.following(f))
            if ids := _ids(following):
                self.screen.line(tr("Following on: "), ids, indent=1)

    def objections(self) -> None:
        for same in grouped(self.audit.objections, lambda objection: objection.kind):
            kind = same[0].kind
            self.screen.heading(OBJECTIONS[kind], "bold red" if kind in FAULTS else "bold")
            for each in same:
                subjects = self._subjects(each.subjects) if each.subjects else ""
                cited = f"  [{each.citation}]" if each.citation else ""
                self.screen.line(subjects, each.text, (cited, "dim"), indent=1)

    def explained(self, title: Text, classification: str) -> None:
        findings = [f for f in self.audit.findings if f.classification == classification]
        if findings:
            self.screen.heading(title)
        for same in grouped(findings, lambda finding: finding.origins or finding.explanation):
            first = same[0]
            # Of values that follow from another, only that: an alternative opens with its numbers.
            origin = first.sentences[classification == "alternative"]
            text = origin if first.origins else first.explanation
            self.screen.line((_ids(same), "bold"), ": ", text, indent=1)

    def notes(self) -> None:
        if noted := [f for f in self.audit.findings if f.has_note and not _is_told_in_full(f)]:
            self.screen.heading(tr("Notes"))
        for finding in noted:
            self.screen.line((finding.id, "bold"), ": ", finding.explanation, indent=1)

    def remarks(self) -> None:
        if remarked := [finding for finding in self.audit.findings if finding.remark]:
            self.screen.heading(tr("The checker's remarks"))
        for finding in remarked:
            self.screen.line((finding.id, "bold"), ": ", finding.remark or "", indent=1)

    def row(self, finding: Finding) -> list[Piece]:
        side = wording.SIDES[finding.side] if finding.side else ""
        values: list[Piece] = [finding.id, finding.submitted_text, finding.recomputed_text]
        is_error = finding.classification in ("deviation", "follow_on")
        return [*values, CLASSES[finding.classification], side if is_error else ""]


def _is_told_in_full(finding: Finding) -> bool:
    return finding.classification in ("not_checked", "alternative") and not finding.origins


def _ids(findings: Iterable[Finding]) -> str:
    return shortened((finding.id for finding in findings), 6)
