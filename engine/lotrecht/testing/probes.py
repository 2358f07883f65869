"""Splits worked cases into probes: the smallest parts that can be run on their own."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.inputs.case import Case
from lotrecht.testing.input_rounding import InputRounding
from lotrecht.testing.worked_cases import Expectation, compare_example, compare_result


@dataclass(eq=False)
class Probe:
    """Either one of a file's `examples`, or its proofs together with its `expected` values."""

    case: Case
    is_published: bool
    comparisons: list[Expectation]
    evaluation: CaseEvaluation | None = None  # None: an example
    rounding: InputRounding | None = None
    records: list[Record] = field(init=False)  # all that were evaluated

    def __post_init__(self) -> None:
        runs = [c.evaluation.evaluator for c in self.comparisons if c.evaluation]
        runs = [self.evaluation.evaluator] if self.evaluation else runs
        self.records = [record for run in runs for record in run.memo.values()]

    def records_behind_expected(self) -> Iterable[Record]:
        roots = [c.evaluation.roots[0] for c in self.comparisons if c.evaluation]
        if self.evaluation and self.case.expected_verdict:
            roots += self.evaluation.roots
        return all_behind(roots)


def probes_of(cases: Iterable[Case]) -> list[Probe]:
    """A probe that fails under the unchanged rules proves nothing, and is left out."""
    probes = (probe for case in cases for probe in _probes(case))
    return [p for p in probes if all(c.status != "differs" for c in p.comparisons)]


def _probes(case: Case) -> Iterator[Probe]:
    is_published = "source" in case.source
    if case.expected or case.expected_verdict:
        evaluation, rounding = CaseEvaluation(case), InputRounding(case)
        comparisons = list(compare_result(evaluation, rounding))
        yield Probe(case, is_published, comparisons, evaluation, rounding)
    for example in case.examples:
        yield Probe(example, is_published, list(compare_example(example)))
