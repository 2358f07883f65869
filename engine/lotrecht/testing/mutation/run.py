"""Tries each mutant on the cases that can notice it: the cheapest first, until one does."""

import gc
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.verdicts.duty_table import duty_table
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.rules import Duty, Entry, Proof, Scheme, StandardAction
from lotrecht.testing.coverage import RulePart, parts_used, proofs_run
from lotrecht.testing.mutation.equivalence import equivalence
from lotrecht.testing.mutation.mutants import Mutant, Variant, mutants_of
from lotrecht.testing.mutation.probe_runner import INDEPENDENT, PUBLISHED, ProbeRunner
from lotrecht.testing.probes import Probe

MISSED, EQUIVALENT = "missed", "equivalent"


@dataclass(frozen=True)
class MutantResult:
    mutant: Mutant
    status: str  # the kind of value that caught it (published, independent), missed or equivalent
    variant: Variant  # the one that decided
    proof: str | None = None  # why it is equivalent


class MutationRun:
    """The rules change in place while a mutant is tried, so nothing else may use them meanwhile."""

    def __init__(self, rulebook: Rulebook, entries: list[Entry], probes: list[Probe]) -> None:
        self.vocabulary = rulebook.vocabulary
        self.linker = linker_for(rulebook)
        self.mutants = [
            mutant for entry in entries for mutant in mutants_of(entry, self.vocabulary)
        ]
        probes = sorted(probes, key=lambda probe: (not probe.is_published, len(probe.records)))
        self.runners = [ProbeRunner(probe) for probe in probes]
        self.reaching: dict[RulePart, list[ProbeRunner]] = {}
        for runner in self.runners:
            records, evaluation = runner.probe.records, runner.probe.evaluation
            parts = {part for record in records for part in parts_used(record)}
            for part in parts | set(map(RulePart, proofs_run(evaluation) if evaluation else ())):
                self.reaching.setdefault(part, []).append(runner)

    def __len__(self) -> int:
        return len(self.mutants)

    def __iter__(self) -> Iterator[MutantResult]:
        gc.freeze()  # the collector would search all kept records again and again
        try:
            yield from map(self._result, self.mutants)
        finally:
            gc.unfreeze()

    def _result(self, mutant: Mutant) -> MutantResult:
        results: list[MutantResult] = []
        for variant in mutant.variants:
            needs_published = all(result.status != INDEPENDENT for result in results)
            status = self._noticed(mutant.part, variant, needs_published)
            proof = None if status else equivalence(mutant.part.entry, variant, self.vocabulary)
            if not (status or proof):
                return MutantResult(mutant, MISSED, variant)
            results.append(MutantResult(mutant, status or EQUIVALENT, variant, proof))
        return min(
            results, key=lambda result: (INDEPENDENT, PUBLISHED, EQUIVALENT).index(result.status)
        )

    def _noticed(self, part: RulePart, variant: Variant, needs_published: bool) -> str | None:
        # Whether a check is made is for its proof to decide, and moves no value.
        before, after = (getattr(each, "made_when", None) for each in (part.entry, variant.entry))
        changed = self.linker.nodes_of(part.entry) if before == after else []
        runners = self._candidates(part)
        if not needs_published:
            runners = sorted(runners, key=lambda runner: len(runner.probe.records))
        found = None
        with self._standing_in(part.entry, variant.entry):
            for runner in runners:
                if found and not (needs_published and runner.probe.is_published):
                    break
                found = runner.notices(changed) or found
                if found == PUBLISHED:
                    break
        return found

    @contextmanager
    def _standing_in(self, entry: Entry, variant: Entry) -> Iterator[None]:
        """The table of duties is kept between cases, and must not outlast the change."""
        with self.linker.replacing(entry, variant), ExitStack() as afterwards:
            if isinstance(entry, Duty):
                duty_table.cache_clear()
                afterwards.callback(duty_table.cache_clear)
            yield

    def _candidates(self, part: RulePart) -> list[ProbeRunner]:
        """A changed condition may bring a proof, scheme or action into a case that had none."""
        reaching = self.reaching.get(part, [])
        if isinstance(part.entry, Proof | Duty):
            choosing = (w for w in self.runners if w.probe.evaluation and not w.probe.case.verify)
            wanted = {*reaching, *choosing}
            return [runner for runner in self.runners if runner in wanted]
        if isinstance(part.entry, Scheme | StandardAction):
            nodes = self.linker.nodes_of(part.entry)
            return [runner for runner in self.runners if runner.evaluated_any(nodes)]
        return reaching
