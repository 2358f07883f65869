"""A run reduced to what a diff compares, whether it was made now or read from a stored result."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from lotrecht.evaluation.evaluation import CaseEvaluation, Evaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.trail.order import in_order, shown
from lotrecht.evaluation.trail.trail import Trail
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.inputs.case import Case, label_of
from lotrecht.messages import Unreadable
from lotrecht.results.result import CheckResult, ProofResult, Result
from lotrecht.results.step import Step
from lotrecht.rulebook.fingerprint import hash_of

_Item = TypeVar("_Item")


@dataclass(frozen=True, kw_only=True, eq=False)
class Figure:
    """A step of the trail."""

    id: str
    subject: str
    quantity: str
    combination: str | None
    value: Any
    unit: str
    outcome: str
    origin: str
    clause: str | None
    pack: str | None
    rule: str | None  # the hash of the rule
    uses: Sequence[str]
    step: Step | None = None  # these two unless it is stored
    record: Record | None = None

    @property
    def body(self) -> str | None:
        """The hash of the branch that was taken, where that is known."""
        branch = self.record.branch if self.record else None
        return hash_of(branch.body) if branch else self.rule


@dataclass(frozen=True, kw_only=True, eq=False)
class Verdict:
    kind: Literal["proof", "check"]
    id: str
    proof: str
    subject: str
    outcome: str
    utilisation: float | None
    clause: str
    steps: Sequence[str]
    missing: Sequence[str] = ()


@dataclass(frozen=True)
class Snapshot:
    figures: list[Figure]
    verdicts: list[Verdict] = field(default_factory=list)
    verdict: str | None = None
    spared: frozenset[tuple[str, str]] = frozenset()  # subject and proof, whose duty is discharged


def snapshot_of_case(case: Case) -> Snapshot:
    """All that the proofs need, and what the case expects beyond that."""
    evaluation = CaseEvaluation(case)
    result, finder = Result(evaluation), Finder(evaluation)
    roots = [root for root in evaluation.roots if root.node.definition]
    for claim in case.expected:
        with suppress(Unreadable):  # a check that these norms lack
            roots.append(finder.record(claim.subject, claim.name))
    verdicts = [*map(_proof, result.proofs), *map(_check, result.checks)]
    spared = frozenset(
        (label_of(owed.subject), proof)
        for owed in evaluation.duties.discharged
        for proof in owed.row.proofs
    )
    return Snapshot(_figures(evaluation.trail, roots), verdicts, result.verdict, spared)


def snapshot_of_example(example: Case) -> Snapshot:
    linker = linker_for(example.rulebook)
    run, order, roots = Evaluator(example, linker.slots), linker.order(example.norms), []
    for claim in example.expected:
        with suppress(Unreadable):
            roots.append(run.fetch(linker.node(claim.name, order)))
    evaluation = Evaluation(run, roots)
    return Snapshot(_figures(evaluation.trail, evaluation.shown_roots))


def _figures(trail: Trail, roots: list[Record]) -> list[Figure]:
    return [_figure(Step(trail, record), record) for record in in_order(map(shown, roots))]


def _figure(step: Step, record: Record) -> Figure:
    citation = step.citation
    same = ("id", "subject", "quantity", "combination", "value", "unit", "outcome", "origin")
    return Figure(
        **{name: getattr(step, name) for name in same},
        clause=str(citation) if citation else None,
        pack=citation.pack if citation else None,
        rule=step.rule_hash,
        uses=[used.id for used in step.uses],
        step=step,
        record=record,
    )


def _proof(proof: ProofResult) -> Verdict:
    return Verdict(
        kind="proof",
        id=proof.id,
        proof=proof.id,
        subject=proof.subject,
        outcome=proof.outcome,
        utilisation=highest(check.utilisation for check in proof.checks),
        clause=str(proof.citation),
        steps=[check.step.id for check in proof.checks],
        missing=[missing.quantity for missing in proof.missing],
    )


def _check(check: CheckResult) -> Verdict:
    return Verdict(
        kind="check",
        id=check.id,
        proof=check.proof,
        subject=check.subject,
        outcome=check.outcome,
        utilisation=check.utilisation,
        clause=str(check.citation),
        steps=[check.step.id],
    )


def highest(utilisations: Iterable[float | None]) -> float | None:
    return max((each for each in utilisations if each is not None), default=None)


def paired(
    before: Iterable[_Item], after: Iterable[_Item], *keys: Callable[[_Item], Hashable]
) -> dict[_Item, _Item]:
    """For later items their earlier ones: by the first key, then the rest by the next."""
    pairs: dict[_Item, _Item] = {}
    earlier, later = list(before), list(after)
    for key in keys:
        taken = set(pairs.values())
        free: dict[Hashable, list[_Item]] = {}
        for item in reversed(earlier):
            if item not in taken:
                free.setdefault(key(item), []).append(item)
        for item in later:
            if item not in pairs and (candidates := free.get(key(item))):
                pairs[item] = candidates.pop()
    return pairs
