"""Runs one probe under changed rules, working out again only what the change reaches."""

from collections.abc import Iterable
from functools import cached_property

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.evaluation.values.trial import Trial, counterpart
from lotrecht.evaluation.values.walks import reached, users_among
from lotrecht.formulas.gaps import Gap
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Claim
from lotrecht.messages import InputError, Unreadable
from lotrecht.testing.input_rounding import InputRounding, number_of
from lotrecht.testing.probes import Probe
from lotrecht.testing.worked_cases import Expectation, compare_example, compare_result

PUBLISHED, INDEPENDENT = "published", "independent"


class ProbeRunner:
    def __init__(self, probe: Probe) -> None:
        self.probe = probe
        self.rounding = _SettledRounding(probe)

    @cached_property
    def _users(self) -> dict[Record, list[Record]]:
        return users_among(self.probe.records)

    @cached_property
    def _records(self) -> dict[Node, list[Record]]:
        return indexed(self.probe.records, lambda record: record.node)

    def evaluated_any(self, nodes: list[Node]) -> bool:
        return any(node in self._records for node in nodes)

    def notices(self, changed: list[Node]) -> str | None:
        """Returns the kind of value that differs, if any. A changed proof has no nodes."""
        found = None
        try:
            for comparison in self._compare(changed):
                if comparison.status == "differs":
                    # A known deviation, the only value with a reason, is held to our own figure.
                    if self.probe.is_published and comparison.reason is None:
                        return PUBLISHED
                    found = INDEPENDENT
                    if not self.probe.is_published:
                        break
        except (InputError, Unreadable):
            return PUBLISHED if self.probe.is_published else INDEPENDENT
        return found

    def _compare(self, changed: list[Node]) -> Iterable[Expectation]:
        if self.probe.evaluation is None:
            return compare_example(self.probe.case)
        base = self.probe.evaluation.evaluator
        records = [record for node in changed for record in self._records.get(node, ())]
        trial = Trial(base, {}, set(records))
        moved = [r for r in records if r.governing or _state(r) != _state(counterpart(r, trial))]
        if changed and not moved:
            return ()
        trial = Trial(base, {}, reached(moved, self._users.get))
        return compare_result(CaseEvaluation(self.probe.case, trial), self.rounding)


def _state(record: Record) -> tuple[object, ...]:
    value = ("gap", record.value.kinds) if type(record.value) is Gap else record.value
    return value, record.applies, record.utilisation, record.failure is None


class _SettledRounding(InputRounding):
    """What rounded inputs allow is worked out once, under the rules as they are."""

    def __init__(self, probe: Probe) -> None:
        super().__init__(probe.case)
        self._reaches: dict[tuple[int, bool], float] = {}
        if probe.evaluation and probe.rounding:
            finder = Finder(probe.evaluation)
            for claim in probe.case.expected:
                ours = number_of(finder.record(claim.subject, claim.name))
                if ours is not None:
                    for up in (False, True):
                        self._reaches[id(claim), up] = probe.rounding.reach(claim, ours, up)

    def reach(self, claim: Claim, ours: float, upwards: bool) -> float:
        return self._reaches.get((id(claim), upwards), 0.0)
