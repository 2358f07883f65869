"""The result of checking a case. Reports print it, and work out nothing themselves."""

from collections.abc import Iterable
from functools import cached_property

from lotrecht.evaluation.evaluation import Workings
from lotrecht.evaluation.linking.scope import Loop
from lotrecht.evaluation.outcomes import severity, verdict_of
from lotrecht.evaluation.trail.order import Step, combination_of, shown
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.garbage_collector import collector_paused
from lotrecht.evaluation.verdicts.contradictions import name_contradicting_lines
from lotrecht.evaluation.verdicts.duties import Duties, Owed
from lotrecht.evaluation.verdicts.idle_loads import withhold_passes
from lotrecht.evaluation.verdicts.named_loads import refuse_unknown_loads, subjects_named_in
from lotrecht.evaluation.verdicts.proofs import CheckRun, ProofRun
from lotrecht.formulas import tree
from lotrecht.formulas.gaps import Gap
from lotrecht.formulas.units import NO_UNIT
from lotrecht.inputs.case import Case
from lotrecht.messages import Text
from lotrecht.results import notices
from lotrecht.results.traced import Traced
from lotrecht.rulebook.norms import Citation
from lotrecht.rulebook.vocabulary import ACTION, ACTION_FACTOR


class CheckResult:
    def __init__(self, workings: Workings, proof: ProofRun, run: CheckRun) -> None:
        self._workings = workings
        self._proof = proof
        self._run = run
        self.id = run.record.node.name
        self.proof = proof.proof.name
        self.outcome = run.outcome
        self.utilisation = run.record.utilisation

    def __repr__(self) -> str:
        return f"<CheckResult {self.subject}.{self.id}: {self.outcome}>"

    @property
    def subject(self) -> str:
        return self._workings.trail.subject_name(self._run.subject)

    @property
    def step(self) -> Step:
        return self._workings.trail.step(shown(self._run.record))

    @property
    def title(self) -> Text:
        return self.step.title

    @property
    def citation(self) -> Citation:
        citation = self.step.citation
        assert citation is not None
        return citation

    @property
    def combination(self) -> str | None:
        """The id of the governing combination."""
        return combination_of(shown(self._run.record))

    @cached_property
    def combination_written_out(self) -> tree.Expr | None:
        """As `1.35 · G + 1.5 · Q`."""
        if self.combination is None:
            return None
        run, scope = self._workings.trail.run, self._proof.scope.fresh()
        actions = Loop(ACTION, None, scope)
        factor = actions.inner.compile(tree.Name(ACTION_FACTOR))
        with run.revisiting(shown(self._run.record)):
            factors = {name: factor(run) for name, _ in actions.visit(run, actions.ids(run))}
        terms: list[tree.Expr] = [
            tree.Binary("*", tree.Shown(value, NO_UNIT), self._workings.trail.labels.action(name))
            for name, value in factors.items()
            if type(value) is not Gap and value
        ]
        return tree.chained("+", terms) if terms else None

    @cached_property
    def reasons(self) -> list[notices.Reason]:
        return notices.reasons(notices.gaps_of(self._run.record), self._workings.trail)

    @cached_property
    def missing(self) -> list[notices.Missing]:
        gaps = notices.gaps_of(self._run.record) if self.outcome == "open" else []
        return notices.missing_inputs(gaps, self._workings.trail)


class ProofResult:
    """One proof for one subject; of a proof with routes, the route that decides."""

    def __init__(self, workings: Workings, run: ProofRun) -> None:
        self._workings = workings
        self._run = run
        self.id = run.proof.name
        self.title = run.proof.title
        self.outcome = run.outcome
        self.way_on = run.way_on
        self.checks = [CheckResult(workings, run, check) for check in run.checks]
        self.other_routes = [ProofResult(workings, other) for other in run.other_routes]

    @property
    def subject(self) -> str:
        return self._workings.trail.subject_name(self._run.subject)

    @property
    def citation(self) -> Citation:
        return self._run.chapter.cite(self._run.proof)

    @property
    def grounds(self) -> list[Step]:
        """What decides whether it applies."""
        return [self._workings.trail.step(r) for r in self._run.grounds if r.node.is_step]

    @property
    def missing(self) -> list[notices.Missing]:
        return notices.missing_inputs(_open_gaps(self._run), self._workings.trail)


class DutyResult:
    """What one member owes, and how that stands."""

    def __init__(self, workings: Workings, owed: Owed) -> None:
        self._workings = workings
        self._owed = owed
        self.id = owed.duty.name
        self.title = owed.duty.title
        self.state = owed.state
        self.is_asked = owed.is_asked and bool(owed.runs)

    def __repr__(self) -> str:
        return f"<DutyResult {self.subject}.{self.id}: {self.state}>"

    @property
    def subject(self) -> str:
        return self._workings.trail.subject_name(self._owed.subject)

    @cached_property
    def proofs(self) -> list[ProofResult]:
        """Those that decide it, or that were tried for a duty which the case leaves out."""
        return [ProofResult(self._workings, run) for run in self._owed.runs or ()]


class Result(Traced):
    def __init__(self, case: Case, evaluator: Evaluator | None = None) -> None:
        with collector_paused():
            self._duties = Duties(case, evaluator)
        runs = self._duties.runs
        workings = Workings(self._duties.runner.run, runs)
        if evaluator is None:  # a trial varies a case that has been accepted
            refuse_unknown_loads(case, runs, subjects_named_in(case))
            withhold_passes(self._duties)
            name_contradicting_lines(self._duties)
        super().__init__(workings)
        self.proofs = [ProofResult(self._workings, run) for run in runs]
        self.checks = [check for proof in self.proofs for check in proof.checks]
        self.not_run = {proof.name: proof.title for proof in self._duties.not_run}
        self.verdict = verdict_of(proof.outcome for proof in self.proofs)

    @cached_property
    def duties(self) -> list[DutyResult]:
        """Also those that the case leaves out: they are tried with the inputs at hand."""
        with collector_paused():
            return [DutyResult(self._workings, owed) for owed in self._duties.owed]

    @cached_property
    def governing(self) -> CheckResult | None:
        """The check with the worst outcome and, among those, the highest utilisation."""
        return max(self.checks, key=_severity, default=None)

    @cached_property
    def missing(self) -> list[notices.Missing]:
        gaps = (gap for run in self._workings.proofs for gap in _open_gaps(run))
        missing = notices.missing_inputs(gaps, self._workings.trail)
        if missing or self.verdict != "open":
            return missing
        return notices.lacking_for_any_check(self.case)

    @cached_property
    def reasons(self) -> list[notices.Reason]:
        runs = self._workings.proofs
        gaps = [gap for run in runs for c in run.checks for gap in notices.gaps_of(c.record)]
        gaps += [gap for run in runs for gap in run.gaps]
        return notices.reasons(gaps, self._workings.trail)


def by_severity(checks: Iterable[CheckResult]) -> list[CheckResult]:
    """The governing one first."""
    return sorted(checks, key=_severity, reverse=True)


def _severity(check: CheckResult) -> tuple[int, float]:
    return severity(check.outcome, check.utilisation)


def _open_gaps(run: ProofRun) -> list[Gap]:
    records = (check.record for check in run.checks if check.outcome == "open")
    return [*run.gaps, *(gap for record in records for gap in notices.gaps_of(record))]
