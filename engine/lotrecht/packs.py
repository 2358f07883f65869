"""The shipped rules with users' packs laid over them. No pack is used unless it passes the lint."""

from collections.abc import Iterable
from functools import lru_cache
from os import PathLike
from pathlib import Path

from lotrecht.cache import cached, digest_of
from lotrecht.messages import InputError, Problem, tr
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.loading import load_rulebook, shipped_rulebook
from lotrecht.rulebook.location import SHIPPED, RuleFile, read_pack_files, read_rule_files

Folders = Iterable[str | PathLike[str]]

_LINTER = (
    *("messages.py", "locale/*.po", "formulas/*.py", "rulebook/*.py", "lint/*.py"),
    *("evaluation/**/*.py", "mechanics/*.py"),
)
_AMEND_IT = tr("The shipped rule no longer fits: add 'amends: {name}' to the pack.")


def rulebook_with(packs: Folders | None) -> Rulebook:
    """A later pack prevails over an earlier one."""
    folders = {Path(pack).resolve(): Path(pack) for pack in packs or ()}
    if not folders:
        return shipped_rulebook()
    return _linted(tuple(file for folder in folders.values() for file in read_pack_files(folder)))


@lru_cache(maxsize=4)
def _linted(own: tuple[RuleFile, ...]) -> Rulebook:
    rulebook = load_rulebook([*read_rule_files(SHIPPED), *own])
    if any(file.role not in ("pack", "confirmations") for file in own):
        # The names count too, since each problem names its file.
        names = (file.name for file in own if file.role != "confirmations")
        key = digest_of([b"lint", rulebook.digest.encode(), ascii(list(names)).encode()])
        if problems := cached(key, _LINTER, lambda: _faults(rulebook)):
            raise InputError(*problems)
    return rulebook


def _faults(rulebook: Rulebook) -> list[Problem]:
    from lotrecht.lint.links import lint  # sympy and pint are slow to import

    chapters = shipped_rulebook().chapters.values()
    shipped = {e.place: e.name for chapter in chapters for e in chapter.definitions.values()}
    return [
        problem._replace(mend=_AMEND_IT.fill(name=shipped[problem.place]))
        if problem.place in shipped
        else problem
        for problem in lint(rulebook)
    ]
