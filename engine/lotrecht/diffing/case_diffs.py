"""The diff of one file: a case under two sides, or a stored result against today's."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from lotrecht.diffing.comparison import RunComparison
from lotrecht.diffing.sides import RuleSet
from lotrecht.diffing.snapshot import Snapshot, snapshot_of_case, snapshot_of_example
from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import Settings, with_settings
from lotrecht.messages import InputError, Problem, Text, tr
from lotrecht.results.diff import CaseDiff, Change
from lotrecht.results.provenance import Provenance, provenance_of
from lotrecht.rulebook.labels import Labels


def is_stored_result(path: Path) -> bool:
    return path.suffix.lower() == ".json"


@dataclass(frozen=True)
class _Run:
    case: Case | None = None
    snapshot: Snapshot | None = None
    provenance: Provenance | None = None
    obstacles: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class CaseDiffer:
    before: RuleSet
    after: RuleSet
    settings: Settings
    rewritten: frozenset[str]  # the rules that differ only in their writing

    def __call__(self, path: Path) -> list[CaseDiff]:
        if is_stored_result(path):
            return list(self._of_stored(path))
        old, new = (_run(side, path, self.settings) for side in (self.before, self.after))
        if not (old.case or new.case):
            return [CaseDiff(case=str(path), problems=new.obstacles)]
        diff = self._compared(str(path), old, new)
        if old.case and new.case:
            examples = self._of_examples(str(path), old.case, new.case)
            diff = replace(diff, changes=(*diff.changes, *examples))
        return [diff]

    def of_case(self, case: Case) -> CaseDiff:
        """Compares a case that is already read."""
        old, new = (_run_case(side.applied_to(case)) for side in (self.before, self.after))
        return self._compared(case.file, old, new)

    def _of_stored(self, path: Path) -> Iterator[CaseDiff]:
        from lotrecht.diffing.stored import read_stored  # pydantic is slow to import

        for stored in read_stored(path, self.after.rulebook.vocabulary):
            then = stored.provenance
            new = _run(self.after, stored.case, self.settings, then)
            name = f"{path} ({stored.case})"
            if not stored.case.is_file():
                yield CaseDiff(case=name, problems=new.obstacles)
            else:
                diff = self._compared(name, _Run(None, stored.snapshot, then), new)
                yield replace(diff, notes=tuple(_notes(then, new.provenance, self.after)))

    def _compared(self, file: str, old: _Run, new: _Run) -> CaseDiff:
        case = new.case or old.case
        diff = CaseDiff(
            case=file,
            title=case.title if case else "",
            before=old.snapshot.verdict if old.snapshot else None,
            after=new.snapshot.verdict if new.snapshot else None,
            obstacles_before=old.obstacles,
            obstacles_after=new.obstacles,
            provenance_before=old.provenance,
            provenance_after=new.provenance,
        )
        if not (old.snapshot and new.snapshot):
            return diff
        runs = self._comparison(file, old.snapshot, new.snapshot)
        return replace(diff, changes=tuple(runs.changes()), verdicts=tuple(runs.verdicts()))

    def _comparison(self, file: str, old: Snapshot, new: Snapshot) -> RunComparison:
        return RunComparison(file, old, new, Labels(self.after.rulebook), self.rewritten)

    def _of_examples(self, file: str, old: Case, new: Case) -> Iterator[Change]:
        for number, (ours, theirs) in enumerate(zip(old.examples, new.examples, strict=True), 1):
            before = snapshot_of_example(self.before.applied_to(ours))
            after = snapshot_of_example(self.after.applied_to(theirs))
            yield from self._comparison(file, before, after).changes(f"#{number}")


def _run(side: RuleSet, path: Path, settings: Settings, then: Provenance | None = None) -> _Run:
    try:
        case = side.read(path, then.settings, then.norms) if then else side.read(path, settings)
        return _run_case(with_settings(case, settings) if then and settings else case)
    except InputError as error:
        return _Run(obstacles=error.problems)


def _run_case(case: Case) -> _Run:
    try:
        only_examples = case.examples and not (case.members or case.verify or case.expected)
        snapshot = Snapshot([]) if only_examples else snapshot_of_case(case)
        return _Run(case, snapshot, provenance_of(case))
    except InputError as error:
        return _Run(case, obstacles=error.problems)


def _notes(then: Provenance, now: Provenance | None, side: RuleSet) -> Iterator[Text]:
    for name in sorted(then.packs.keys() - {pack.name for pack in side.rulebook.packs}):
        note = tr("The result was made with the pack “{name}”, which is lacking now (--rules).")
        yield note.fill(name=name)
    if now is None:
        return
    if then.engine != now.engine:
        yield tr("The engine differs ({then} → {now}).").fill(then=then.version, now=now.version)
    if then.rules != now.rules:
        yield tr("The rules differ.")
    if then.input != now.input:
        yield tr("The input differs.")
