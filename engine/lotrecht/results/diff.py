"""What a norm update changes. Reports print it, and work out nothing themselves.

What it says of a case is plain data, so that it can come back from another process.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from lotrecht.messages import Problem, Text, tr
from lotrecht.results.exportable import Exportable
from lotrecht.results.provenance import Provenance
from lotrecht.results.sweep import Sweep
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.norms import Citation
from lotrecht.rulebook.outline import OutlineRow, OutlineTable

RuleStatus = Literal["changed", "added", "removed", "rewritten"]
Value = float | bool | str | None

RULE_STATUSES: dict[RuleStatus, Text] = {
    "changed": tr("changed"),
    "added": tr("added"),
    "removed": tr("removed"),
    "rewritten": tr("only rewritten"),
}


@dataclass(frozen=True)
class RuleVersion:
    citation: Citation
    rows: tuple[OutlineRow | OutlineTable, ...]  # its outline, without the title
    differing: frozenset[int]  # the rows that the other version lacks


@dataclass(frozen=True)
class RuleChange:
    name: str
    title: Text
    status: RuleStatus
    before: RuleVersion | None
    after: RuleVersion | None


@dataclass(frozen=True)
class ChangeCause:
    """Where a change starts: at a rule, an input, the governing combination, or none."""

    kind: Literal["rule", "input", "combination", "unknown"]
    quantity: str
    clause: str | None
    text: Text  # all of the above, ready to print


@dataclass(frozen=True, kw_only=True)
class Change:
    """A value that moves. Numbers are unrounded and in `unit`; a check's is its utilisation."""

    case: str
    subject: str
    quantity: str
    title: Text
    unit: str
    before: Value  # None where there is no value
    after: Value
    before_text: Text  # these three are ready to print
    after_text: Text
    size_text: Text
    size: float | None  # after / before − 1
    is_stricter: bool | None  # None where the quantity has no safe side
    caused_by: tuple[ChangeCause, ...]


@dataclass(frozen=True, kw_only=True)
class VerdictChange:
    """A proof or a check whose outcome moves. The outcome is None where it is not made."""

    case: str
    subject: str
    id: str
    kind: Literal["proof", "check"]
    title: Text
    before: str | None
    after: str | None
    before_text: Text  # the outcome with its utilisation, or with the inputs that it lacks
    after_text: Text
    loses_pass: bool
    caused_by: tuple[ChangeCause, ...]


@dataclass(frozen=True, kw_only=True)
class CaseDiff:
    case: str
    title: str = ""
    before: str | None = None  # the verdict; None where the case cannot run or has no proof
    after: str | None = None
    changes: tuple[Change, ...] = ()  # each after those that it follows from
    verdicts: tuple[VerdictChange, ...] = ()
    obstacles_before: tuple[Problem, ...] = ()  # why the earlier rules cannot run it
    obstacles_after: tuple[Problem, ...] = ()
    problems: tuple[Problem, ...] = ()  # why the file cannot be read at all
    notes: tuple[Text, ...] = ()  # of a stored result: which of engine, rules and input differ
    provenance_before: Provenance | None = None
    provenance_after: Provenance | None = None

    @property
    def loses_pass(self) -> bool:
        as_a_whole = self.before == "pass" and self.after != "pass"
        return as_a_whole or any(verdict.loses_pass for verdict in self.verdicts)

    @property
    def cannot_run(self) -> bool:
        return bool(self.obstacles_before or self.obstacles_after)

    @property
    def moves(self) -> bool:
        return bool(self.changes or self.verdicts)


@dataclass(frozen=True, kw_only=True)
class Diff(Exportable):
    before: Text  # what is compared, such as the names of two editions
    after: Text
    rules: tuple[RuleChange, ...]  # those that differ in meaning
    rewritten: tuple[RuleChange, ...]  # those that differ in their writing alone
    cases: tuple[CaseDiff, ...]  # all of them, lost passes first
    sweep: Sweep | None = None
    files: tuple[Path, ...] = ()  # the cases and stored results that were read
    rulebook: Rulebook = field(repr=False, compare=False)  # of the later side

    @property
    def changes(self) -> list[Change]:
        return [change for case in self.cases for change in case.changes]

    @property
    def verdicts(self) -> list[VerdictChange]:
        return [verdict for case in self.cases for verdict in case.verdicts]

    @property
    def citations(self) -> list[Citation]:
        return [side.citation for rule in self.rules for side in (rule.before, rule.after) if side]

    @property
    def loses_pass(self) -> bool:
        return any(case.loses_pass for case in self.cases)

    @property
    def counts(self) -> dict[str, int]:
        return {
            "rules": len(self.rules),
            "cases": len(self.cases),
            "moving": sum(case.moves for case in self.cases),
            "losing_a_pass": sum(case.loses_pass for case in self.cases),
            "cannot_run": sum(case.cannot_run for case in self.cases),
            "unreadable": sum(bool(case.problems) for case in self.cases),
        }

    @property
    def summary(self) -> Text:
        return tr(
            "Cases: {cases}; moving: {moving}; losing a pass: {losing_a_pass}; cannot run: "
            "{cannot_run}; unreadable: {unreadable}."
        ).fill(**self.counts)
