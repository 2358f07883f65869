"""`--help` in the language of `--lang` or of the locale."""

from itertools import pairwise
from typing import Any

from typer.core import TyperCommand, TyperGroup

from lotrecht.cli.options import LanguageChoice
from lotrecht.messages import language_of, tr

# What typer itself writes around our texts.
_FRAME = (
    *(tr("Usage:"), tr("Arguments:"), tr("Options:"), tr("Commands:")),
    *(tr("[required]"), tr("[default:"), tr("[env var:"), tr("Show this message and exit.")),
)
_LANGUAGE = "lotrecht.language"


class _Translated:
    def parse_args(self, context: Any, words: list[str]) -> list[str]:
        """The help is printed before `--lang` has been read."""
        parts = [part for word in words for part in word.split("=")]
        asked = (value for key, value in pairwise(parts) if key == "--lang")
        choice = next((LanguageChoice(v) for v in asked if v in tuple(LanguageChoice)), None)
        context.meta[_LANGUAGE] = language_of(choice)
        return super().parse_args(context, words)  # type: ignore[misc, no-any-return]

    def get_help(self, context: Any) -> str:
        language = context.meta[_LANGUAGE]
        for owner, attribute, english in help_texts(self):
            setattr(owner, attribute, tr(english).say(language))
        text: str = super().get_help(context)  # type: ignore[misc]
        for words in _FRAME:
            text = text.replace(words.en, words.say(language))
        return text


class Command(_Translated, TyperCommand):
    pass


class Group(_Translated, TyperGroup):
    pass


def help_texts(command: Any) -> list[tuple[object, str, str]]:
    """Each English text, with the object and the attribute that hold it."""
    owners = (command, *command.params, *getattr(command, "commands", {}).values())
    places = ((owner, attribute) for owner in owners for attribute in ("help", "epilog"))
    return [(*place, text) for place in places if (text := getattr(*place, None))]
