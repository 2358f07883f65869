"""What all JSON documents share."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import chain
from typing import Any

from lotrecht.messages import Language, Problem, Text
from lotrecht.results.notices import Missing
from lotrecht.rulebook.norms import Citation

FORMAT = 1
Json = dict[str, Any]
# ASCII only, so that no code page can damage it.
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def dumps(document: object) -> str:
    return "".join(pieces(document))


def pieces(document: object) -> Iterator[str]:
    """One line for each key and for each item of its list.

    A list may be an iterator, so that the steps of 10,000 walls are never all held at once.
    """
    if isinstance(document, dict):
        entries = (chain([f" {_encode(key)}: "], _value(value)) for key, value in document.items())
        return _bracketed("{", entries, "}")
    assert isinstance(document, list)
    return _bracketed("[", map(pieces, document), "]")


def _value(value: object) -> Iterable[str]:
    if isinstance(value, list | Iterator) and value:
        return _bracketed("[", (["  ", _encode(item)] for item in value), " ]")
    return [_encode(value)]


def _bracketed(opening: str, items: Iterable[Iterable[str]], closing: str) -> Iterator[str]:
    yield opening
    for number, item in enumerate(items):
        yield ",\n" if number else "\n"
        yield from item
    yield "\n" + closing


def problems_json(problems: Iterable[Problem], language: Language) -> list[Json]:
    return [
        {**place._asdict(), "cause": cause.say(language), "mend": mend.say(language)}
        for place, cause, mend in problems
    ]


def citation_json(citation: Citation | None) -> Json:
    """`pack` and `confirmed` stand only where there is one."""
    if citation is None:
        return {"clause": None, "evidence": None}
    document: Json = {"clause": str(citation), "evidence": citation.evidence}
    if citation.pack:
        document["pack"] = citation.pack
    if citation.confirmation:
        document["confirmed"] = asdict(citation.confirmation)
    return document


def picked(item: object, *keys: str, language: Language = "en") -> Json:
    """These attributes, each under its own name. A text is given in `language`."""
    values = ((key, getattr(item, key)) for key in keys)
    return {key: v.say(language) if isinstance(v, Text) else v for key, v in values}


def missing_json(missing: Iterable[Missing]) -> list[Json]:
    return [picked(each, "subject", "quantity", "instead") for each in missing]
