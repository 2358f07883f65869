"""`--coverage` and `--mutate` of `lotrecht test`: what the cases reach, and what they notice."""

from dataclasses import dataclass
from pathlib import Path

from lotrecht.cli.progress import progress
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.messages import Language, tr
from lotrecht.render.as_json.common import Json
from lotrecht.render.as_json.coverage import coverage_json
from lotrecht.render.as_json.mutation import mutation_json
from lotrecht.render.terminal.coverage import show_coverage
from lotrecht.render.terminal.mutation import show_mutation
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.book import Rulebook
from lotrecht.testing.coverage import Coverage, entries_in, measure_coverage
from lotrecht.testing.mutation.run import Fate, MutationRun
from lotrecht.testing.probes import probes_of

_MUTATING = tr("Changing the rules")


@dataclass(frozen=True)
class Adequacy:
    coverage: Coverage | None
    fates: list[Fate] | None

    def show(self, screen: Screen) -> None:
        if self.coverage:
            show_coverage(screen, self.coverage)
        if self.fates is not None:
            show_mutation(screen, self.fates)

    def as_json(self) -> Json:
        document = {"coverage": coverage_json(self.coverage)} if self.coverage else {}
        return document | ({} if self.fates is None else {"mutation": mutation_json(self.fates)})


def assess(
    rulebook: Rulebook,
    files: list[Path],
    rule_paths: list[Path],
    language: Language,
    *,
    coverage: bool,
    mutate: bool,
) -> Adequacy:
    entries = entries_in(rulebook, rule_paths)
    probes = probes_of(read_case(file, rulebook) for file in files)
    measured = measure_coverage(entries, probes) if coverage else None
    if not mutate:
        return Adequacy(measured, None)
    fates = []
    with progress(_MUTATING, language) as advance:
        run = MutationRun(rulebook, entries, probes)
        for fate in run:
            fates.append(fate)
            advance(len(fates), len(run))
    return Adequacy(measured, fates)
