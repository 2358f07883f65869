"""The words that all views and tables share."""

import re
from collections.abc import Iterable
from pathlib import PureWindowsPath

from lotrecht.messages import Language, Place, Text, joined, tr
from lotrecht.results.provenance import Provenance
from lotrecht.rulebook import subject_titles
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.norms import Citation, Confirmation, Edition

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
EVIDENCE = {
    "published": tr("published"),
    "recalled": tr("model-recalled"),
    "pack": tr("own rule"),
}
ORIGINS = {
    "computed": tr("computed"),
    "given": tr("given", "wording"),
    "affirmed": tr("affirmed, not computed"),
    "default": tr("assumed"),
    "missing": tr("missing"),
}
SOURCE_OF = tr("Source of {name}: ")
SIDES = {
    "safe": tr("safe side"),
    "unsafe": tr("unsafe side"),
}
DIN_STATES = {
    "current": tr("current"),
    "withdrawn": tr("withdrawn"),
    "unknown": tr("state at DIN unknown"),
}
AUTHORITY_STATES = {
    "introduced": tr("introduced by the authorities"),
    "not_introduced": tr("not introduced by the authorities"),
    "unknown": tr("introduction unknown"),
}
DISCLAIMER = tr("No rule was checked against the DIN text. The engineer stays responsible.")
_PARTLY_CONFIRMED = tr(
    "Only the rules shown as confirmed were checked against the DIN text. The engineer "
    "stays responsible."
)


def subject_title(subject: str, rulebook: Rulebook, language: Language) -> str:
    return subject_titles.subject_title(subject, rulebook).say(language)


def short_place(place: Place) -> str:
    """Name a file and line without the folders, which mean nothing to the reader of a report."""
    return str(Place(file_name(place.file), place.line)) if place.line else place.file


def cited(citation: Citation, language: Language) -> str:
    return f"{citation} ({standing(citation).say(language)})"


def standing(citation: Citation) -> Text:
    """What a rule rests on: its evidence, the pack that it comes from, who has confirmed it."""
    parts = [EVIDENCE[citation.evidence]]
    if citation.pack:
        parts.append(tr("pack “{name}”").fill(name=citation.pack))
    if citation.confirmation:
        parts.append(confirmed(citation.confirmation))
    return joined(parts)


def confirmed(confirmation: Confirmation) -> Text:
    german_date = ".".join(reversed(confirmation.date.split("-")))
    text = tr("confirmed by {by} on {date}")
    return text.fill(by=confirmation.by, date=Text(german_date, confirmation.date))


def made_from(provenance: Provenance) -> Text:
    """The hashes, shortened to a line."""
    hashes = {key: getattr(provenance, key)[:12] for key in ("engine", "rules", "input")}
    return tr("Lotrecht {version}; engine {engine}, rules {rules}, input {input}").fill(
        version=provenance.version, **hashes
    )


def disclaimer(citations: Iterable[Citation]) -> Text:
    return _PARTLY_CONFIRMED if any(c.confirmation for c in citations) else DISCLAIMER


def edition_state(edition: Edition, language: Language) -> str:
    if edition.edition == "general":
        return edition.title.say(language)
    states = (DIN_STATES[edition.din], AUTHORITY_STATES[edition.authorities])
    return ", ".join(state.say(language) for state in states)


def printable(text: str | Text, language: Language) -> str:
    """Replace control characters by spaces, so that a user's text cannot steer any output."""
    return _CONTROL.sub(" ", text.say(language) if isinstance(text, Text) else text)


def shortened(items: Iterable[str], most: int = 12) -> str:
    listed = list(dict.fromkeys(items))
    more = f", … (+{len(listed) - most})" if len(listed) > most else ""
    return ", ".join(listed[:most]) + more


def file_name(file: str) -> str:
    return PureWindowsPath(file).name
