"""The whole of a diff: the rules, the cases, and on request the sweep."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lotrecht.diffing.case_diffs import CaseDiffer, is_stored_result
from lotrecht.diffing.rule_changes import rule_changes
from lotrecht.diffing.sides import Side
from lotrecht.diffing.sweep.axes import Range, read_ranges
from lotrecht.diffing.sweep.run import sweep
from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import Settings
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.parallel import Workers
from lotrecht.results.diff import CaseDiff, Diff, RuleChange
from lotrecht.results.sweep import Sweep
from lotrecht.rulebook.location import SHIPPED
from lotrecht.testing.worked_cases import case_files

_EXAMPLES = SHIPPED / "cases"


@dataclass(frozen=True)
class Differ:
    before: Side
    after: Side
    settings: Settings = ()
    workers: Workers = field(default_factory=Workers)

    def diff(self, paths: Sequence[Path], ranges: Settings | None = None) -> Diff:
        """Without paths, of the shipped cases. With `ranges`, even none, it sweeps."""
        files = _files(paths, not self.before.norms) if paths else case_files([_EXAMPLES])
        are_stored = all(map(is_stored_result, files))
        self._refuse_idle_question(files)
        swept = read_ranges(ranges or (), self.after.rulebook.vocabulary)
        rules = (
            [] if are_stored and not self.before.norms else rule_changes(self.before, self.after)
        )
        changed, rewritten = _parted(rules)
        cases = self._cases(files, _names(rewritten) - _names(changed))
        found = None
        if ranges is not None:
            runnable = {c.case for c in cases if c.before and c.after}
            bases = [f for f in files if str(f) in runnable and (paths or f.parent == _EXAMPLES)]
            found = self._sweep(bases, _names(changed), swept)
        return Diff(
            before=tr("stored result") if are_stored else self.before.title,
            after=self.after.title,
            rules=changed,
            rewritten=rewritten,
            cases=tuple(sorted(cases, key=lambda case: (not case.loses_pass, not case.verdicts))),
            sweep=found,
            files=tuple(files),
            rulebook=self.after.rulebook,
        )

    def _refuse_idle_question(self, files: list[Path]) -> None:
        if self.before == self.after and not all(map(is_stored_result, files)):
            cause = tr("Both sides are the same.")
            mend = tr(
                "Name two editions by --from and --to, a pack by --rules, or a stored "
                "result (.json)."
            )
            raise InputError(Problem(Place("diff"), cause, mend))

    def _cases(self, files: list[Path], rewritten: frozenset[str]) -> list[CaseDiff]:
        differ = CaseDiffer(self.before, self.after, self.settings, rewritten)
        cases: list[CaseDiff] = []
        for path, outcome in zip(files, self.workers.each(differ, files), strict=True):
            if isinstance(outcome, InputError):
                cases.append(CaseDiff(case=str(path), problems=outcome.problems))
            else:
                cases += outcome
        return cases

    def _sweep(self, files: list[Path], changed: frozenset[str], ranges: list[Range]) -> Sweep:
        pairs = (
            (self.before.read(f, self.settings), self.after.read(f, self.settings)) for f in files
        )
        return sweep(pairs, changed, ranges, self.workers.progress)


def diff_of_case(case: Case, after: Side) -> Diff:
    """One case that is already read, from its own norms to those of `after`."""
    own = Side(after.packs, tuple(chapter.edition.name for chapter in case.norms))
    switched = Side(after.packs, tuple(c.edition.name for c in after.applied_to(case).norms))
    rules = rule_changes(own, switched)
    changed, rewritten = _parted(rules)
    differ = CaseDiffer(Side(after.packs), after, (), _names(rewritten) - _names(changed))
    return Diff(
        before=own.title,
        after=after.title,
        rules=changed,
        rewritten=rewritten,
        cases=(differ.of_case(case),),
        rulebook=after.rulebook,
    )


def _parted(rules: list[RuleChange]) -> tuple[tuple[RuleChange, ...], tuple[RuleChange, ...]]:
    """Those that differ in meaning, and those that differ in their writing alone."""
    rewritten = tuple(rule for rule in rules if rule.status == "rewritten")
    return tuple(rule for rule in rules if rule.status != "rewritten"), rewritten


def _names(rules: Sequence[RuleChange]) -> frozenset[str]:
    return frozenset(rule.name for rule in rules)


def _files(paths: Sequence[Path], stored_first: bool) -> list[Path]:
    """A folder stands for its cases; with `stored_first`, for its stored results if it has any."""
    files = []
    for path in paths:
        stored = sorted(path.rglob("*.json")) if stored_first and path.is_dir() else []
        found = stored or case_files([path])
        if not found:
            cause = tr("The folder holds no case.")
            mend = tr("Cases end in .yaml.")
            raise InputError(Problem(Place(str(path)), cause, mend))
        files += found
    return list(dict.fromkeys(files))
