"""Drafts a case from a file's name and content. Touches no file system."""

from collections.abc import Callable, Iterable

from lotrecht.documents.sheets.workbook import is_workbook
from lotrecht.inputs.draft import Draft
from lotrecht.inputs.printouts.profile import read_profiles
from lotrecht.inputs.printouts.reader import is_pdf, read_printout
from lotrecht.inputs.schedules.reader import holds_schedule, read_schedule
from lotrecht.rulebook.book import Rulebook

_SCHEDULE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def draft_case(
    name: str,
    content: bytes,
    rulebook: Rulebook,
    profiles: Iterable[tuple[str, bytes]] = (),
    progress: Callable[[int, int], None] = lambda _page, _pages: None,
) -> Draft:
    """`profiles` are the user's own, by name and content; they come before the shipped ones."""
    own = read_profiles(profiles, rulebook)
    if is_workbook(content):
        return read_schedule(name, content, rulebook)
    by_ending = name.lower().endswith(_SCHEDULE_ENDINGS)
    if not is_pdf(content) and (by_ending or (not own and holds_schedule(name, content, rulebook))):
        return read_schedule(name, content, rulebook)
    return read_printout(name, content, rulebook, own, progress)
