"""A result in the terminal: the verdict, what is open, the checks; the trail on request."""

from collections.abc import Iterable, Sequence

from lotrecht.content import wording
from lotrecht.content.wording import shortened
from lotrecht.formulas.numerics import format_utilisation
from lotrecht.grouping import grouped
from lotrecht.messages import Text, tr
from lotrecht.outcomes import OUTCOME_WORDS, OUTCOMES
from lotrecht.render.terminal.schedule_notes import show_schedule_notes
from lotrecht.render.terminal.screen import STYLES, Piece, Screen
from lotrecht.render.terminal.trail import TrailPrinter
from lotrecht.results.notices import Missing, Reason
from lotrecht.results.result import CheckResult, ProofResult, Result
from lotrecht.results.step import Step
from lotrecht.results.traced import Traced
from lotrecht.rulebook.norms import Edition
from lotrecht.views import duties

_NOTHING_CHECKED = tr("Nothing was checked.")
_NONE_APPLIES = tr("Nothing was checked: the proofs under 'verify' do not apply.")
_REPLACED = tr("Values under 'shared' that the members' own replace: ")
_LONGEST_COMPARISON = 60


def show_result(screen: Screen, result: Result, with_trail: bool) -> None:
    printer = ResultPrinter(screen, result.case.rulebook)
    printer.verdict(result)
    printer.duties(result)
    printer.blockers(result.reasons, result.missing)
    printer.ways_on(result.proofs)
    printer.overrides(result)
    printer.sources(result)
    show_schedule_notes(screen, result.case)
    printer.checks(result)
    printer.basis(result)
    if with_trail:
        printer.steps(result.steps)
    else:
        screen.heading(tr("--trail shows every step."), "dim")
    screen.line((wording.disclaimer(result.citations), "dim"))
    screen.line((wording.made_from(result.provenance), "dim"))


def _replaced(result: Result) -> list[str]:
    """The inputs of which only the shared value is not used."""
    givens, unused = result.case.givens, [name for name, _ in result.unused]
    return [
        name
        for name, stated in result.unused
        if givens[name].get(()) is stated and len(givens[name]) > unused.count(name) == 1
    ]


def _urgency(outcome: str) -> int:
    return -OUTCOMES.index(outcome)


def _check_urgency(check: CheckResult) -> tuple[int, float]:
    """The worst first; those that pass stay in the order of the case."""
    return _urgency(check.outcome), 0 if check.outcome == "pass" else -(check.utilisation or 0)


class ResultPrinter(TrailPrinter):
    with_subjects = True

    def _subjects(self, subjects: Iterable[str]) -> str:
        return shortened(map(self.subject, subjects)) + ": " if self.with_subjects else ""

    def _outcome(self, outcome: str) -> Piece:
        return OUTCOME_WORDS[outcome], STYLES.get(outcome, "dim")

    def verdict(self, result: Result) -> None:
        screen, governing = self.screen, result.governing
        screen.heading(result.case.title or result.case.file)
        verdict = OUTCOME_WORDS[result.verdict].say(self.language).upper()
        screen.line(tr("Verdict: "), (verdict, STYLES[result.verdict]))
        self.scope(result)
        if governing and governing.utilisation is not None:
            utilisation = format_utilisation(governing.utilisation, self.language)
            label = tr("Governing: ")
            where = self.subject(governing.subject)
            screen.line(label, f"η = {utilisation}, {where}, ", governing.title)
        if all(proof.outcome == "not_applicable" for proof in result.proofs):
            screen.line(_NONE_APPLIES if result.case.verify else _NOTHING_CHECKED)
            for proofs in grouped(result.proofs, lambda proof: proof.id):
                for step in proofs[0].grounds:
                    screen.line(self._subjects([step.subject]), self.named_value(step), indent=1)
                    if step.citation:
                        self.working(step, indent=3)

    def scope(self, result: Result) -> None:
        for warning in duties.warnings(result):
            self.screen.line((warning, "bold red"))
        if note := duties.partial_note(result):
            self.screen.line((note, "yellow"))

    def duties(self, result: Result) -> None:
        if rows := duties.duty_rows(result):
            self.screen.heading(duties.DUTIES)
        self.screen.columns(
            [
                shortened(map(self.subject, members), 3),
                (duties.STATES[state], STYLES.get(duties.OUTCOME_OF_STATE.get(state, ""), "dim")),
                title,
                (", ".join(proofs), "dim"),
            ]
            for members, title, state, proofs in rows
        )

    def blockers(self, reasons: list[Reason], missing: list[Missing]) -> None:
        screen = self.screen
        if missing:
            screen.heading(tr("Missing", "result"))
        for same in grouped(missing, lambda m: m[1:]):
            first = same[0]
            instead = tr(" – or: ") if first.instead else ""
            name = self._subjects(m.subject for m in same), (first.quantity, "bold")
            screen.line(*name, " (", first.title, ")", instead, ", ".join(first.instead), indent=1)
        if reasons:
            screen.heading(tr("Reasons"))
        for step, text in reasons:
            citation = f"  [{step.citation}]" if step.citation else ""
            screen.line(self._subjects([step.subject]), (step.title, "bold"), citation, indent=1)
            if step.citation:
                self.working(step, indent=3)
            if text:
                screen.line(text, indent=3)

    def ways_on(self, proofs: list[ProofResult]) -> None:
        stuck = [proof for proof in proofs if proof.outcome != "pass"]
        ways = grouped((proof for proof in stuck if proof.way_on), lambda proof: proof.way_on)
        routes = grouped((r for p in stuck for r in p.other_routes), lambda r: (r.id, r.outcome))
        if ways or routes:
            self.screen.heading(tr("The way on"))
        for same in ways:
            self.screen.line(
                self._subjects(p.subject for p in same), same[0].way_on or "", indent=1
            )
        for same in routes:
            needs = shortened(m.quantity for route in same for m in route.missing)
            lacking = tr("; it needs ") if needs else ""
            name = (
                self._subjects(route.subject for route in same),
                same[0].title,
                f" ({same[0].id}): ",
            )
            self.screen.line(*name, self._outcome(same[0].outcome), lacking, needs, indent=1)

    def overrides(self, traced: Traced) -> None:
        if traced.overrides:
            title = tr("WARNING: given values that differ from what the other inputs give")
            self.screen.heading(title, "bold red")
        for step, computed, side in traced.overrides:
            self.screen.line(
                self._subjects([step.subject]) + self.named_value(step),
                tr("; computed "),
                self.text(computed),
                f" ({wording.SIDES[side].say(self.language)})" if side else "",
                indent=1,
            )

    def sources(self, result: Result) -> None:
        if result.case.sources:
            self.screen.heading(tr("Sources of given values"))
        for source in result.case.sources:
            self.screen.line(f"{source.label}.{source.name}: {source.text}", indent=1)

    def checks(self, result: Result) -> None:
        groups = grouped(result.proofs, lambda proof: (proof.id, proof.citation.edition))
        for proofs in sorted(groups, key=lambda proofs: min(_urgency(p.outcome) for p in proofs)):
            first = proofs[0]
            checks = [c for proof in proofs for c in proof.checks if c.outcome != "not_applicable"]
            self.screen.heading(f"{first.title.say(self.language)} – {first.citation.edition.name}")
            checks.sort(key=_check_urgency)
            self.screen.columns(self._check_row(c, first.citation.edition) for c in checks)
            if skipped := [proof.subject for proof in proofs if proof.outcome == "not_applicable"]:
                self.screen.line(self._subjects(skipped), self._outcome("not_applicable"), indent=1)

    def _check_row(self, check: CheckResult, edition: Edition) -> list[Piece]:
        utilisation, details = "", []
        if check.utilisation is not None:
            utilisation = format_utilisation(check.utilisation, self.language)
            body = check.step.derivation.body
            if body and len(self.text(body.substituted)) <= _LONGEST_COMPARISON:
                details.append(self.both(body))
        if check.combination_written_out:
            details.append(self.text(check.combination_written_out))
        own_norm = check.citation.edition is edition
        details.append(f"[{check.citation.clause.number if own_norm else check.citation}]")
        row = [self.subject(check.subject), self._outcome(check.outcome), utilisation, check.title]
        return [*row, ("  ".join(details), "dim")]

    def basis(self, result: Result) -> None:
        screen = self.screen
        self._values(tr("Assumptions"), result.assumptions)
        self._values(tr("Affirmed, not computed"), result.judgements)
        self.unused(result, _replaced(result))
        if result.norms:
            screen.heading(tr("Norms"))
            screen.columns([e.name, wording.edition_state(e, self.language)] for e in result.norms)
        self.own_rules(result)
        if recalled := [str(c) for c in result.citations if c.rests_on_recall]:
            title = tr("Without published evidence, model-recalled")
            screen.heading(title)
            screen.line("; ".join(dict.fromkeys(recalled)), indent=1)

    def own_rules(self, result: Result) -> None:
        if own := [c for c in result.citations if c.pack or c.confirmation]:
            self.screen.heading(wording.OWN_RULES)
            for citation in own:
                self.screen.line(wording.cited(citation, self.language), indent=1)

    def unused(self, traced: Traced, replaced: Sequence[str] = ()) -> None:
        if traced.unused:
            self.screen.heading(tr("Inputs not used"))
        if names := [name for name, _ in traced.unused if name not in replaced]:
            self.screen.line(shortened(names, 40), indent=1)
        if replaced:
            self.screen.line(_REPLACED, shortened(replaced, 40), indent=1)

    def _values(self, title: Text, steps: list[Step]) -> None:
        if steps:
            self.screen.heading(title)
        for same in grouped(steps, lambda step: (step.quantity, str(step.value))):
            subjects = (step.subject.split("/")[0] for step in same)
            self.screen.line(self._subjects(subjects), self.named_value(same[0]), indent=1)
