"""The German texts: `de.po` is a gettext catalogue, and a change to it acts at once."""

from functools import cache
from pathlib import Path

from lotrecht.cache import cached

CATALOGUE = Path(__file__).with_name("de.po")
Key = tuple[str | None, str]  # the context, and the English text


@cache
def german_texts() -> dict[Key, str]:
    return cached("German texts", ("locale/*.p[oy]",), _read)


def _read() -> dict[Key, str]:
    import polib

    entries = polib.pofile(CATALOGUE.read_text(encoding="utf-8-sig")).translated_entries()
    return {(entry.msgctxt, entry.msgid): entry.msgstr for entry in entries}
