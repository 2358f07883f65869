"""Compares a case's `expected` values with ours, to the digits that the case prints."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

from lotrecht.evaluation.evaluation import CaseEvaluation, Evaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.single_value import evaluate_value
from lotrecht.inputs.case import Case, Claim
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.inputs.values import Stated
from lotrecht.messages import InputError, Place, Problem, refusing_at
from lotrecht.outcomes import OUTCOMES
from lotrecht.packs import rulebook_with
from lotrecht.parallel import Workers
from lotrecht.results.calculation import Calculation
from lotrecht.rulebook.book import Rulebook
from lotrecht.testing.input_rounding import InputRounding


@dataclass(frozen=True)
class Expectation:
    place: Place
    name: str
    expected: str
    ours: Any  # in the unit of `expected`
    status: Literal["agrees", "known_deviation", "differs"]
    reason: str | None = None
    evaluation: Evaluation | None = None  # of this value alone
    blocked_by: tuple[str, ...] = ()  # why we have no value: missing inputs, broken limits


@dataclass
class WorkedCase:
    file: str
    comparisons: list[Expectation] = field(default_factory=list)
    problems: tuple[Problem, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.problems and all(c.status != "differs" for c in self.comparisons)


def case_files(paths: list[Path]) -> list[Path]:
    return [f for p in paths for f in (sorted(p.rglob("*.yaml")) if p.is_dir() else [p])]


def run_worked_cases(
    paths: list[Path], packs: Sequence[Path], workers: Workers
) -> list[WorkedCase]:
    outcomes = workers.each(partial(_run_with, packs), paths)
    return [
        WorkedCase(str(path), problems=each.problems) if isinstance(each, InputError) else each
        for path, each in zip(paths, outcomes, strict=True)
    ]


def _run_with(packs: Sequence[Path], path: Path) -> WorkedCase:
    return run_worked_case(path, rulebook_with(packs))


def run_worked_case(path: Path, rulebook: Rulebook) -> WorkedCase:
    try:
        case = read_case(path, rulebook)
        return WorkedCase(str(path), list(map(_detached, compare(case))))
    except InputError as error:
        return WorkedCase(str(path), problems=error.problems)


def _detached(comparison: Expectation) -> Expectation:
    """Drops the evaluation, which cannot be sent to another process, and keeps what it lacks."""
    names = []
    if comparison.evaluation and comparison.status == "differs":
        calculation = Calculation(comparison.evaluation)
        names = [missing.quantity for missing in calculation.missing]
        names += [reason.step.quantity for reason in calculation.reasons]
    return replace(comparison, evaluation=None, blocked_by=tuple(names))


def compare(case: Case, evaluation: CaseEvaluation | None = None) -> Iterator[Expectation]:
    """`evaluation` is the case's, if the caller has it already."""
    if case.expected or case.expected_verdict:
        yield from compare_result(evaluation or CaseEvaluation(case), InputRounding(case))
    for example in case.examples:
        yield from compare_example(example)


def compare_result(evaluation: CaseEvaluation, rounding: InputRounding) -> Iterator[Expectation]:
    finder = Finder(evaluation)
    if verdict := evaluation.case.expected_verdict:
        status: Any = "agrees" if verdict.value == evaluation.verdict else "differs"
        yield Expectation(verdict.place, "verdict", verdict.text, evaluation.verdict, status)
    for claim in evaluation.case.expected:
        check = finder.check(claim.subject, claim.name)
        value = finder.evaluation_of(claim.subject, claim.name)
        comparison = _compared(claim, value, check.outcome if check else None)
        if comparison.status == "differs" and rounding.explains(claim, value.roots[0]):
            comparison = replace(comparison, status="agrees")
        yield comparison


def compare_example(example: Case) -> Iterator[Expectation]:
    for claim in example.expected:
        with refusing_at(claim.stated.place):
            yield _compared(claim, evaluate_value(example, claim.name), None)


def _compared(claim: Claim, evaluation: Evaluation, outcome: str | None) -> Expectation:
    (record,) = evaluation.roots
    outcome = outcome or Calculation(evaluation).step.outcome
    value = record.value if record.node.quantity else record.utilisation
    wanted = claim.instead or claim.stated

    def matches(stated: Stated) -> bool:
        if stated.value in OUTCOMES:
            return bool(stated.value == outcome)
        if isinstance(stated.value, float) and isinstance(value, float):
            return stated.is_print_of(value)
        return bool(stated.value == value)

    status: Any = "agrees" if matches(wanted) else "differs"
    if claim.instead and status == "agrees":
        status = "differs" if matches(claim.stated) else "known_deviation"
    ours = value / wanted.unit.factor if isinstance(value, float) else value
    if wanted.value in OUTCOMES or not isinstance(value, float | bool | str):
        ours = outcome if outcome != "ok" else ours
    name = f"{claim.label}.{claim.name}" if claim.label else claim.name
    return Expectation(
        claim.stated.place, name, wanted.text, ours, status, claim.reason, evaluation
    )


def counts_of(worked: list[WorkedCase]) -> dict[str, int]:
    statuses: Counter[str] = Counter(c.status for case in worked for c in case.comparisons)
    return {
        "files": len(worked),
        **{status: statuses[status] for status in ("agrees", "known_deviation", "differs")},
        "unreadable": sum(bool(case.problems) for case in worked),
    }
