"""Loads the rulebook, from the cache if none of its files has changed."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from lotrecht.cache import cached, digest_of
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import CONFIRMATIONS, SHIPPED, RuleFile, read_rule_files

_READER = ("messages.py", "locale/*.po", "documents/*.py", "formulas/*.py", "rulebook/*.py")


@cache
def shipped_rulebook() -> Rulebook:
    return load_rulebook(read_rule_files(SHIPPED))


def load_rulebook(rule_files: list[RuleFile]) -> Rulebook:
    def build() -> Rulebook:
        from lotrecht.rulebook.assembly import assemble  # pydantic is slow to import

        rulebook = assemble(rule_files)
        rulebook.digest = _content_digest(rule_files)
        rulebook.packs = tuple(
            replace(pack, digest=_content_digest(f for f in rule_files if f.pack == pack.path))
            for pack in rulebook.packs
        )
        return rulebook

    key = digest_of(part for file in rule_files for part in (_bytes(file.name), file.content))
    return cached(key, _READER, build)


def _content_digest(rule_files: Iterable[RuleFile]) -> str:
    """The digest ignores where the files lie, their line endings, and confirmations."""
    return digest_of(
        part
        for file in rule_files
        if file.role != CONFIRMATIONS
        for part in (_bytes(f"{file.role}/{file.folder}"), file.content.replace(b"\r\n", b"\n"))
    )


def _bytes(name: str) -> bytes:
    return name.encode(errors="replace")
