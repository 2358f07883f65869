"""The duties that `verify` leaves out: whether each could be tried, and which load is left over."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from lotrecht.auditing import explanations as say
from lotrecht.evaluation.insides import proof_run_of, workings_of
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.evaluation.verdicts.idle_loads import loads_outside
from lotrecht.evaluation.verdicts.proofs import ProofRun
from lotrecht.messages import Text, joined
from lotrecht.results.audit import ObjectionKind
from lotrecht.results.result import CheckResult, DutyResult, Result
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.norms import Citation

_PASSES = Text(
    "„{duty}“ ist ausgelassen; nach unserer Rechnung erfüllt.",
    "“{duty}” is left out; we tried it, and it passes.",
)
_UNDECIDED = Text(
    "„{duty}“ ist ausgelassen und ließ sich nicht entscheiden.",
    "“{duty}” is left out, and could not be decided.",
)
_LACKS = Text("Dafür fehlt: {names}.", "For that we need: {names}.")
_BEYOND = Text("Außerhalb der Grenzen: {names}.", "Outside the limits: {names}.")
_LOADS = Text("Ohne Nachweis bleibt: {names}.", "This leaves unverified: {names}.")


def left_out_duties(result: Result) -> Iterator[tuple[ObjectionKind, str, Text, Citation | None]]:
    """Without those that fail, which are a fault of their own."""
    loads, labels = _Loads(result), Labels(result.case.rulebook)
    for duty in result.duties if result.case.verify else ():
        if duty.state != "left_out":
            continue
        citation = duty.proofs[0].citation if duty.proofs else None
        if duty.proofs and all(map(_is_decided, (proof.outcome for proof in duty.proofs))):
            yield "left_out_duty", duty.subject, _PASSES.fill(duty=duty.title), citation
            continue
        sentences, names = (
            [_UNDECIDED.fill(duty=duty.title), *_why(duty, labels)],
            loads.left_by(duty),
        )
        if names:
            sentences.append(_LOADS.fill(names=say.listed(map(labels.named, names))))
        kind: ObjectionKind = "unverified_load" if names else "left_out_duty"
        yield kind, duty.subject, joined(sentences, " "), citation


def _is_decided(outcome: str) -> bool:
    return outcome in ("pass", "fail", "not_applicable")


def _checks_of(duty: DutyResult) -> list[CheckResult]:
    return [check for proof in duty.proofs for check in proof.checks]


def _why(duty: DutyResult, labels: Labels) -> Iterator[Text]:
    limits = (reason.step.title for check in _checks_of(duty) for reason in check.reasons)
    if beyond := dict.fromkeys(limits):
        yield _BEYOND.fill(names=say.listed(beyond))
    if keys := dict.fromkeys(each.quantity for proof in duty.proofs for each in proof.missing):
        yield _LACKS.fill(names=say.listed(map(labels.named, keys)))
    yield from dict.fromkeys(proof.way_on for proof in duty.proofs if proof.way_on)


class _Loads:
    def __init__(self, result: Result) -> None:
        self.result = result

    def left_by(self, duty: DutyResult) -> list[str]:
        """Those that no decided proof takes, or only one that is left out beside this duty.

        A joint that does not gape says nothing of the shear in it.
        """
        unasked = {name for wall, name in self._outside_asked if wall == duty.subject}
        if not unasked:
            return []
        records = (record for run in _runs(_checks_of(duty)) for record in run.records)
        own = {record.node.given_as for record in all_behind(records) if record.stated}
        return sorted(n for n in unasked if n in own or (duty.subject, n) in self._outside_decided)

    @cached_property
    def _outside_asked(self) -> set[tuple[str, str]]:
        return loads_outside(workings_of(self.result).proofs, self.result.case)

    @cached_property
    def _outside_decided(self) -> set[tuple[str, str]]:
        tried = _runs(check for duty in self.result.duties for check in _checks_of(duty))
        decided = [run for run in tried if run.outcome in ("pass", "fail")]
        return loads_outside([*workings_of(self.result).proofs, *decided], self.result.case)


def _runs(checks: Iterable[CheckResult]) -> list[ProofRun]:
    return list(dict.fromkeys(map(proof_run_of, checks)))
