"""The smallest parts of the worked cases that run on their own, and what each one evaluated."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from lotrecht.evaluation.insides import record_of, workings_of
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.inputs.case import Case
from lotrecht.results.result import Result
from lotrecht.testing.input_rounding import InputRounding
from lotrecht.testing.worked_cases import Comparison, compare_example, compare_result


@dataclass(eq=False)
class Probe:
    """One of a file's `examples`, or its proofs with all that is `expected` of them."""

    case: Case
    is_published: bool
    comparisons: list[Comparison]
    result: Result | None = None  # None: an example
    rounding: InputRounding | None = None
    records: list[Record] = field(init=False)  # all that were evaluated

    def __post_init__(self) -> None:
        runs = [workings_of(c.calculation).evaluator for c in self.comparisons if c.calculation]
        runs = [workings_of(self.result).evaluator] if self.result else runs
        self.records = [record for run in runs for record in run.memo.values()]

    def records_behind_expected(self) -> Iterable[Record]:
        roots = [record_of(c.calculation) for c in self.comparisons if c.calculation]
        if self.result and self.case.expected_verdict:
            roots += workings_of(self.result).roots
        return all_behind(roots)


def probes_of(cases: Iterable[Case]) -> list[Probe]:
    """One that differs already proves nothing, and is left out."""
    probes = (probe for case in cases for probe in _probes(case))
    return [p for p in probes if all(c.status != "differs" for c in p.comparisons)]


def _probes(case: Case) -> Iterator[Probe]:
    is_published = "source" in case.source
    if case.expected or case.expected_verdict:
        result, rounding = Result(case), InputRounding(case)
        yield Probe(case, is_published, list(compare_result(result, rounding)), result, rounding)
    for example in case.examples:
        yield Probe(example, is_published, list(compare_example(example)))
