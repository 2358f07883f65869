"""Tries each mutant on the cases that can notice it: the cheapest first, until one does."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.values.records import Node
from lotrecht.evaluation.verdicts.duty_table import duty_table
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.rules import Duty, Entry, Proof, Scheme, StandardAction
from lotrecht.testing.coverage import Part, parts_used, proofs_run
from lotrecht.testing.mutation.equivalence import equivalence
from lotrecht.testing.mutation.mutants import Mutant, Variant, mutants_of
from lotrecht.testing.mutation.witness import INDEPENDENT, PUBLISHED, Witness
from lotrecht.testing.probes import Probe

MISSED, EQUIVALENT = "missed", "equivalent"


@dataclass(frozen=True)
class Fate:
    mutant: Mutant
    status: str  # caught by `published` values alone, with `independent` ones, missed, equivalent
    variant: Variant  # the one that decided
    proof: str | None = None  # of equivalence


class MutationRun:
    """The rules change in place while a mutant is tried, so nothing else may use them meanwhile."""

    def __init__(self, rulebook: Rulebook, entries: list[Entry], probes: list[Probe]) -> None:
        self.words = rulebook.vocabulary
        self.linker = linker_for(rulebook)
        self.mutants = [mutant for entry in entries for mutant in mutants_of(entry, self.words)]
        probes = sorted(probes, key=lambda probe: (not probe.is_published, len(probe.records)))
        self.witnesses = [Witness(probe) for probe in probes]
        self.reaching: dict[Part, list[Witness]] = {}
        for witness in self.witnesses:
            records, evaluation = witness.probe.records, witness.probe.evaluation
            parts = {part for record in records for part in parts_used(record)}
            for part in parts | set(map(Part, proofs_run(evaluation) if evaluation else ())):
                self.reaching.setdefault(part, []).append(witness)

    def __len__(self) -> int:
        return len(self.mutants)

    def __iter__(self) -> Iterator[Fate]:
        gc.freeze()  # the collector would search all kept records again and again
        try:
            yield from map(self._fate, self.mutants)
        finally:
            gc.unfreeze()

    def _fate(self, mutant: Mutant) -> Fate:
        fates: list[Fate] = []
        for variant in mutant.variants:
            needs_published = all(fate.status != INDEPENDENT for fate in fates)
            status = self._noticed(mutant.part, variant, needs_published)
            proof = None if status else equivalence(mutant.part.entry, variant, self.words)
            if not (status or proof):
                return Fate(mutant, MISSED, variant)
            fates.append(Fate(mutant, status or EQUIVALENT, variant, proof))
        return min(fates, key=lambda fate: (INDEPENDENT, PUBLISHED, EQUIVALENT).index(fate.status))

    def _noticed(self, part: Part, variant: Variant, needs_published: bool) -> str | None:
        # Whether a check is made is for its proof to decide, and moves no value.
        is_choice = getattr(part.entry, "made_when", None) != getattr(
            variant.entry, "made_when", None
        )
        changed: list[Node] = [] if is_choice else self.linker.nodes_of(part.entry)
        witnesses = self._candidates(part)
        if not needs_published:
            witnesses = sorted(witnesses, key=lambda witness: len(witness.probe.records))
        found = None
        with self._standing_in(part.entry, variant.entry):
            for witness in witnesses:
                if found and not (needs_published and witness.probe.is_published):
                    break
                found = witness.notices(changed) or found
                if found == PUBLISHED:
                    break
        return found

    @contextmanager
    def _standing_in(self, entry: Entry, variant: Entry) -> Iterator[None]:
        """The table of duties is kept between cases, and must not outlast the change."""
        forget = duty_table.cache_clear if isinstance(entry, Duty) else lambda: None
        with self.linker.replacing(entry, variant):
            forget()
            try:
                yield
            finally:
                forget()

    def _candidates(self, part: Part) -> list[Witness]:
        """A changed condition may bring a proof, scheme or action into a case that had none."""
        reaching = self.reaching.get(part, [])
        if isinstance(part.entry, Proof | Duty):
            choosing = (w for w in self.witnesses if w.probe.evaluation and not w.probe.case.verify)
            wanted = {*reaching, *choosing}
            return [witness for witness in self.witnesses if witness in wanted]
        if isinstance(part.entry, Scheme | StandardAction):
            nodes = self.linker.nodes_of(part.entry)
            return [witness for witness in self.witnesses if witness.evaluated_any(nodes)]
        return reaching
