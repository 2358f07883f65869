"""Which edition of each norm a case runs under, and in which order a name is looked up."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from lotrecht.messages import Unreadable, did_you_mean, is_unknown, suggestion, tr
from lotrecht.rulebook.book import Chapter, Rulebook


def find_edition(rulebook: Rulebook, name: str) -> Chapter:
    """A name without an edition means the edition in force, or else the latest."""
    wanted = _simplified(name)
    # A pack file named 1053-100.yaml must not be taken for that norm.
    chapters = [
        c for key, c in rulebook.chapters.items() if key == name or not c.edition.is_pack_file
    ]
    found = [c for c in chapters if _simplified(c.edition.name) == wanted] or [
        c for c in chapters if _simplified(c.edition.norm) == wanted
    ]
    if not found:
        norm = wanted.partition(":")[0]
        meant = [
            c.edition.name
            for c in chapters
            if norm and _simplified(c.edition.norm).startswith(norm)
        ]
        mend = did_you_mean(meant) if meant else suggestion(name, rulebook.chapters)
        raise Unreadable(is_unknown(tr("The norm"), name), mend)
    chapter = max(found, key=lambda c: (c.edition.in_force, c.edition.edition))
    if chapter.edition.unavailable:
        cause = tr("{norm} is not encoded.")
        raise Unreadable(cause.fill(norm=chapter.edition.name), chapter.edition.unavailable)
    return chapter


@lru_cache(maxsize=256)
def _simplified(name: str) -> str:
    return re.sub(r"\s|/na", "", name.casefold()).removeprefix("din")


def replacing(named: Iterable[Chapter], wanted: list[Chapter]) -> tuple[Chapter, ...]:
    """Puts `wanted` first, and drops from `named` their other editions and their rivals."""
    return (*wanted, *(chapter for chapter in named if _is_compatible(chapter, wanted)))


def _is_compatible(chapter: Chapter, others: Iterable[Chapter]) -> bool:
    edition = chapter.edition
    return not any(edition.norm == o.edition.norm or edition.is_rival_of(o.edition) for o in others)


@dataclass(frozen=True)
class Selection:
    rulebook: Rulebook
    named: tuple[Chapter, ...]

    def order(self, lead: Chapter | None = None) -> tuple[Chapter, ...]:
        """First `lead`, then the named editions, each with those it relies on, then the rest."""
        order: list[Chapter] = []
        in_force = [c for c in self.rulebook.chapters.values() if c.edition.in_force]
        in_force.sort(key=lambda chapter: chapter.edition.rank)
        for chapter in (*filter(None, [lead]), *self.named):
            self._add_with_relied_on(chapter, order)
        for chapter in in_force:
            if _is_compatible(chapter, order):
                order.append(chapter)
        return tuple(order)

    @cached_property
    def _plain_order(self) -> tuple[Chapter, ...]:
        return self.order()

    def _add_with_relied_on(self, chapter: Chapter, order: list[Chapter]) -> None:
        if not _is_compatible(chapter, order):
            return
        order.append(chapter)
        for name in chapter.edition.relies_on:
            relied_on = find_edition(self.rulebook, name)
            same_norm = [c for c in self.named if c.edition.norm == relied_on.edition.norm]
            rivals = [c for c in self.named if c.edition.is_rival_of(relied_on.edition)]
            if same_norm or not rivals or not _is_compatible(rivals[0], order):
                self._add_with_relied_on((*same_norm, relied_on)[0], order)

    def holders(self, proof: str) -> list[Chapter]:
        """The named editions that have this proof, or else the first in force that has it."""
        named = [chapter for chapter in self.named if proof in chapter.proofs]
        return named or [chapter for chapter in self._plain_order if proof in chapter.proofs][:1]

    def proof_names(self) -> list[str]:
        chapters = (*self.named, *self._plain_order)
        return list(dict.fromkeys(name for chapter in chapters for name in chapter.proofs))
