"""Texts in both languages, and the error that reports bad input."""

import locale
import os
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import Literal, NamedTuple

from lotrecht.locale import german_texts

Language = Literal["de", "en"]


class Text(NamedTuple):
    de: str
    en: str

    def say(self, language: Language) -> str:
        return self.de if language == "de" else self.en

    def fill(self, **parts: object) -> "Text":
        """Fill the `{name}` fields; a part that is itself a Text goes in in the right language."""
        return Text(self.de.format(**_said(parts, "de")), self.en.format(**_said(parts, "en")))


def _said(parts: dict[str, object], language: Language) -> dict[str, object]:
    return {key: p.say(language) if isinstance(p, Text) else p for key, p in parts.items()}


def tr(english: str, context: str | None = None) -> Text:
    """The text with its translation. `context` tells apart texts that differ only in German."""
    return Text(german_texts().get((context, english), english), english)


def language_of(choice: str | None) -> Language:
    """Without a choice, German on a German system and English on any other."""
    if choice and choice not in Text._fields:
        raise InputError(unknown(tr("The language"), choice, Text._fields).at(Place("lang")))
    names = (choice, *map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG")))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "de" if name.lower().startswith(("de", "german")) else "en"


def verbatim(text: str) -> Text:
    return Text(text, text)


def in_both(say: Callable[[Language], str]) -> Text:
    return Text(say("de"), say("en"))


def joined(texts: Iterable[Text], separator: str = ", ") -> Text:
    texts = list(texts)
    return Text(separator.join(t.de for t in texts), separator.join(t.en for t in texts))


class Place(NamedTuple):
    """Where something was written. Line 0 stands for the file as a whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    place: Place
    cause: Text
    mend: Text

    def say(self, language: Language) -> str:
        return f"{self.place}: {self.cause.say(language)} {self.mend.say(language)}"


class InputError(Exception):
    """Bad input. `problems` holds all that was found, each with its place, cause and mend."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(problem.say("en") for problem in self.problems)


class Unreadable(ValueError):
    """A piece of text that cannot be read; the caller knows where it stands."""

    def __init__(self, cause: Text, mend: Text) -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def at(self, place: Place) -> Problem:
        return Problem(place, self.cause, self.mend)


def suggestion(word: str, known: Iterable[str]) -> Text:
    """The mend for an unknown word: the nearest other ones, or else the first few."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known if name != word}
    near = get_close_matches(word[:100].casefold(), by_folded, n=3, cutoff=0.6)
    if near:
        return did_you_mean(by_folded[name] for name in near)
    names = ", ".join(list(by_folded.values())[:15]) + (", …" if len(by_folded) > 15 else "")
    return tr("Possible are: {value}.").fill(value=names or "–")


def did_you_mean(words: Iterable[str]) -> Text:
    names = ", ".join(f"'{word}'" for word in words)
    return tr("Did you mean {names}?").fill(names=names)


def is_unknown(what: Text, word: str) -> Text:
    cause = tr("{what} '{word}' is unknown.")
    return cause.fill(what=what, word=word)


def unknown(what: Text, word: str, known: Iterable[str]) -> Unreadable:
    return Unreadable(is_unknown(what, word), suggestion(word, known))


def refuse_unknown(what: Text, words: Iterable[str], known: Collection[str]) -> None:
    for word in (word for word in words if word not in known):
        raise unknown(what, word, known)


AT_THE_TOP = tr("at the top level of the file")


def under(key: str) -> Text:
    return tr("under '{key}'").fill(key=key)


def misplaced(word: str, homes: Iterable[Text], allowed: Iterable[str] = ()) -> Unreadable:
    """The word is known, but belongs in one of the `homes`; the `allowed` ones may stand here."""
    mends = [tr("Write it {home}.").fill(home=joined(homes, " / "))]
    if allowed:
        mends.append(tr("Here may stand: {names}.").fill(names=", ".join(allowed)))
    return Unreadable(tr("'{word}' does not belong here.").fill(word=word), joined(mends, " "))


@contextmanager
def refusing_at(place: Place) -> Iterator[None]:
    """What cannot be read within is bad input at this place."""
    try:
        yield
    except Unreadable as error:
        raise InputError(error.at(place)) from None


@contextmanager
def collecting(problems: list[Problem], place: Place) -> Iterator[None]:
    """Note a fault and go on, so that the user sees all of them at once."""
    try:
        yield
    except Unreadable as error:
        problems.append(error.at(place))
    except InputError as error:
        problems += error.problems
