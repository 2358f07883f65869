"""The two sides of a diff: which packs, and which norms in place of a case's own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lotrecht.inputs.case import Case
from lotrecht.inputs.case_files.reader import Settings, case_of_settings, read_case
from lotrecht.messages import InputError, Text, joined, tr, verbatim
from lotrecht.packs import rulebook_with
from lotrecht.rulebook.book import Chapter, Rulebook
from lotrecht.rulebook.selection import Selection, replacing


@dataclass(frozen=True)
class RuleSet:
    """The rules on one side of a diff. It holds names only, to be sent to another process."""

    packs: tuple[Path, ...] = ()
    norms: tuple[str, ...] = ()

    @property
    def rulebook(self) -> Rulebook:
        return rulebook_with(self.packs)

    @property
    def named(self) -> tuple[Chapter, ...]:
        return case_of_settings(self.rulebook, (), self.norms).norms

    @property
    def order(self) -> tuple[Chapter, ...]:
        return Selection(self.rulebook, self.named).order()

    @property
    def title(self) -> Text:
        norms = [verbatim(chapter.edition.name) for chapter in self.named]
        packs = [verbatim(pack.name) for pack in self.rulebook.packs]
        return joined([*(norms or [tr("the case's norms")]), *packs], " + ")

    def read(self, path: Path, settings: Settings = (), norms: Sequence[str] = ()) -> Case:
        return self.applied_to(read_case(path, self.rulebook, settings, norms))

    def applied_to(self, case: Case) -> Case:
        norms = replacing(case.norms, list(self.named))
        kept = replacing(case_of_settings(case.rulebook, (), case.asked_norms).norms, [*self.named])
        return replace(case, norms=norms, asked_norms=tuple(c.edition.name for c in kept))


def sides_of(
    before: Sequence[str], after: Sequence[str], packs: Sequence[Path]
) -> tuple[RuleSet, RuleSet]:
    """If two editions are compared, both sides get the packs. Otherwise only the later one does."""
    later = RuleSet(tuple(packs), tuple(after))
    earlier = RuleSet(later.packs, tuple(before))
    named = _named(earlier, "--from"), _named(later, "--to")
    if before and named[0] != named[1]:
        return earlier, later
    earlier = replace(earlier, packs=())
    _named(earlier, "--from")
    return earlier, later


def _named(side: RuleSet, option: str) -> tuple[Chapter, ...]:
    rulebook_with(side.packs)  # a pack's faults keep their own place
    try:
        return side.named
    except InputError as error:
        problems = (p._replace(place=p.place._replace(file=option)) for p in error.problems)
        raise InputError(*problems) from None
