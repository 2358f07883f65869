"""What the norms say: editions, clauses and their sources."""

from dataclasses import dataclass
from typing import Literal

from lotrecht.messages import Place, Text

Evidence = Literal["published", "recalled"]
Backing = Evidence | Literal["pack"]  # a pack's own rule, for which no source speaks


@dataclass(frozen=True)
class Pack:
    """A user's own rules, laid over the shipped ones."""

    name: str
    path: str  # of its file or folder
    digest: str = ""


@dataclass(frozen=True)
class Confirmation:
    """Someone who holds the norm's text has compared a clause's rules with it."""

    by: str
    date: str
    hash: str  # of the rules as they were then


@dataclass(frozen=True)
class Publication:
    key: str
    title: str
    publisher: str
    year: str | None
    url: str | None


@dataclass(frozen=True)
class Edition:
    norm: str
    edition: str
    title: Text
    place: Place
    rank: int
    rivals: tuple[str, ...] = ()
    din: str = "unknown"
    authorities: str = "unknown"
    in_force: bool = False
    replaces: str | None = None
    relies_on: tuple[str, ...] = ()
    based_on: str | None = None
    unavailable: Text | None = None
    pack: str | None = None
    is_pack_file: bool = False  # the rules in a pack's one file count as a norm of their own

    @property
    def name(self) -> str:
        return self.norm if self.edition == "general" else f"{self.norm}:{self.edition}"

    def is_rival_of(self, other: "Edition") -> bool:
        return self.norm in other.rivals or other.norm in self.rivals


@dataclass(frozen=True)
class Clause:
    norm: str
    number: str
    title: Text
    summary: Text
    evidence: Backing
    place: Place
    pack: str | None
    editions: tuple[str, ...] = ()  # empty: all
    sources: tuple[tuple[str, str], ...] = ()  # the source's key, and the place in it
    notes: Text | None = None


@dataclass(frozen=True)
class Citation:
    """The clause behind a step, and what the step rests on."""

    edition: Edition
    clause: Clause
    evidence: Backing
    pack: str | None
    confirmation: Confirmation | None = None

    @property
    def rests_on_recall(self) -> bool:
        return self.evidence == "recalled" and self.confirmation is None

    def __str__(self) -> str:
        return f"{self.edition.name}, {self.clause.number}"
