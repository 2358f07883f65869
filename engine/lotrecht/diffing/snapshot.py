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
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Case, label_of
from lotrecht.messages import Unreadable
from lotrecht.results.result import CheckResult, ProofResult, Result
from lotrecht.results.step import Step
from lotrecht.rulebook.fingerprint import hash_of

_Item = TypeVar("_Item")


@dataclass(frozen=True, kw_only=True, eq=False)
class StepState:
    """What a diff compares of one step."""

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
    step: Step | None = None  # a stored result has neither this nor the record
    record: Record | None = None

    @property
    def body(self) -> str | None:
        """The hash of the branch that was taken, where that is known."""
        branch = self.record.branch if self.record else None
        return hash_of(branch.body) if branch else self.rule


@dataclass(frozen=True, kw_only=True, eq=False)
class VerdictState:
    """What a diff compares of one proof or check."""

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
    step_states: list[StepState]
    verdicts: list[VerdictState] = field(default_factory=list)
    verdict: str | None = None
    met_duties: frozenset[tuple[str, str]] = frozenset()  # each subject and proof whose duty is met


def snapshot_of_case(case: Case) -> Snapshot:
    """Takes all steps that the proofs need, and those that the case lists as `expected`."""
    evaluation = CaseEvaluation(case)
    result, finder = Result(evaluation), Finder(evaluation)
    roots = [root for root in evaluation.roots if root.node.definition]
    for claim in case.expected:
        with suppress(Unreadable):  # a check that these norms lack
            roots.append(finder.record(claim.subject, claim.name))
    verdicts = [*map(_verdict, result.proofs), *map(_verdict, result.checks)]
    met_duties = frozenset(
        (label_of(owed.subject), proof)
        for owed in evaluation.duties.discharged
        for proof in owed.row.proofs
    )
    return Snapshot(_step_states(evaluation.trail, roots), verdicts, result.verdict, met_duties)


def snapshot_of_example(example: Case) -> Snapshot:
    linker = linker_for(example.rulebook)
    run, order, roots = Evaluator(example, linker.slots), linker.order(example.norms), []
    for claim in example.expected:
        with suppress(Unreadable):
            roots.append(run.fetch(linker.node(claim.name, order)))
    evaluation = Evaluation(run, roots)
    return Snapshot(_step_states(evaluation.trail, evaluation.shown_roots))


def _step_states(trail: Trail, roots: list[Record]) -> list[StepState]:
    return [_step_state(Step(trail, record), record) for record in in_order(map(shown, roots))]


def _step_state(step: Step, record: Record) -> StepState:
    citation = step.citation
    same = ("id", "subject", "quantity", "combination", "value", "unit", "outcome", "origin")
    return StepState(
        **{name: getattr(step, name) for name in same},
        clause=str(citation) if citation else None,
        pack=citation.pack if citation else None,
        rule=step.rule_hash,
        uses=[used.id for used in step.uses],
        step=step,
        record=record,
    )


def _verdict(result: ProofResult | CheckResult) -> VerdictState:
    checks = [result] if isinstance(result, CheckResult) else result.checks
    is_check = isinstance(result, CheckResult)
    return VerdictState(
        kind="check" if is_check else "proof",
        id=result.id,
        proof=checks[0].proof if is_check else result.id,
        subject=result.subject,
        outcome=result.outcome,
        utilisation=highest(check.utilisation for check in checks),
        clause=str(result.citation),
        steps=[check.step.id for check in checks],
        missing=() if is_check else [missing.quantity for missing in result.missing],
    )


def highest(utilisations: Iterable[float | None]) -> float | None:
    return max((each for each in utilisations if each is not None), default=None)


def paired(
    before: Iterable[_Item], after: Iterable[_Item], *keys: Callable[[_Item], Hashable]
) -> dict[_Item, _Item]:
    """Maps later items to earlier ones that share the first key, the rest by the next key."""
    pairs: dict[_Item, _Item] = {}
    earlier, later = list(before), list(after)
    for key in keys:
        taken = set(pairs.values())
        free = indexed((item for item in reversed(earlier) if item not in taken), key)
        for item in later:
            if item not in pairs and (candidates := free.get(key(item))):
                pairs[item] = candidates.pop()
    return pairs
