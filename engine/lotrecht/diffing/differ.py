"""The whole of a diff: the rules, the cases, and on request the sweep."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lotrecht.diffing.case_diffs import CaseDiffer, is_stored_result
from lotrecht.diffing.rule_changes import rule_changes
from lotrecht.diffing.sides import RuleSet
from lotrecht.diffing.sweep.axes import read_ranges
from lotrecht.diffing.sweep.run import sweep
from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import Settings
from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.parallel import Workers
from lotrecht.results.diff import CaseDiff, Diff, RuleChange
from lotrecht.rulebook.location import SHIPPED
from lotrecht.testing.worked_cases import case_files

_EXAMPLES = SHIPPED / "cases"
_NAME_A_CHANGE = tr(
    "Name two editions by --from and --to, a pack by --rules, or a stored result (.json)."
)


@dataclass(frozen=True)
class Differ:
    before: RuleSet
    after: RuleSet
    settings: Settings = ()
    workers: Workers = field(default_factory=Workers)

    def diff(self, paths: Sequence[Path], ranges: Settings | None = None) -> Diff:
        """Without `paths` it takes the shipped cases. Unless `ranges` is None, it also sweeps."""
        files = _files(paths, not self.before.norms) if paths else case_files([_EXAMPLES])
        are_stored = all(map(is_stored_result, files))
        if self.before == self.after and not are_stored:
            raise InputError(Problem(Place("diff"), tr("Both sides are the same."), _NAME_A_CHANGE))
        swept = read_ranges(ranges or (), self.after.rulebook.vocabulary)
        knows_rules = self.before.norms or not are_stored
        changed, rewritten = _parted(rule_changes(self.before, self.after) if knows_rules else [])
        cases = self._cases(files, _names(rewritten) - _names(changed))
        found = None
        if ranges is not None:
            runnable = {c.case for c in cases if c.before and c.after}
            bases = [f for f in files if str(f) in runnable and (paths or f.parent == _EXAMPLES)]
            sides = self.before, self.after
            pairs = ([side.read(file, self.settings) for side in sides] for file in bases)
            found = sweep(pairs, _names(changed), swept, self.workers.progress)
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

    def _cases(self, files: list[Path], rewritten: frozenset[str]) -> list[CaseDiff]:
        differ = CaseDiffer(self.before, self.after, self.settings, rewritten)
        cases: list[CaseDiff] = []
        for path, outcome in zip(files, self.workers.each(differ, files), strict=True):
            if isinstance(outcome, InputError):
                cases.append(CaseDiff(case=str(path), problems=outcome.problems))
            else:
                cases += outcome
        return cases


def diff_of_case(case: Case, after: RuleSet) -> Diff:
    """Compares a case that is already read under its own norms and under those of `after`."""
    own = RuleSet(after.packs, tuple(chapter.edition.name for chapter in case.norms))
    switched = RuleSet(after.packs, tuple(c.edition.name for c in after.applied_to(case).norms))
    changed, rewritten = _parted(rule_changes(own, switched))
    differ = CaseDiffer(RuleSet(after.packs), after, (), _names(rewritten) - _names(changed))
    return Diff(
        before=own.title,
        after=after.title,
        rules=changed,
        rewritten=rewritten,
        cases=(differ.of_case(case),),
        rulebook=after.rulebook,
    )


def _parted(rules: list[RuleChange]) -> tuple[tuple[RuleChange, ...], tuple[RuleChange, ...]]:
    """Separates the rules that differ in meaning from those that are only rewritten."""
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
            raise InputError(Problem(Place(str(path)), cause, tr("Cases end in .yaml.")))
        files += found
    return list(dict.fromkeys(files))
