"""Mends what pasting from Word or the Explorer does to YAML. Each character keeps its position."""

import re

_NO_BREAK = "\xa0\u202f"
_AS_SPACES = str.maketrans(_NO_BREAK, "  ")
_INDENT = rf"^[ {_NO_BREAK}]*(?:-[ {_NO_BREAK}]+)*"
_BEFORE_A_VALUE = re.compile(
    rf"({_INDENT}|[{{,] *)(\w[\w ./-]{{0,80}})([{_NO_BREAK}]*:[ {_NO_BREAK}]+|:$)", re.MULTILINE
)
_QUOTED_PATH = re.compile(
    r'(?<=: )( *)"([^"\n]{1,1000}\.(?:xls[xmb]?|ods|csv|tsv|txt))"', re.IGNORECASE
)
_MEANT_ESCAPE = re.compile(r"\\(?:\\|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})")


def as_meant(text: str) -> str:
    if any(space in text for space in _NO_BREAK):
        text = _BEFORE_A_VALUE.sub(_with_plain_spaces, text)
    return _QUOTED_PATH.sub(_without_escapes, text) if "\\" in text else text


def _with_plain_spaces(found: re.Match[str]) -> str:
    return found[0].translate(_AS_SPACES)


def _without_escapes(found: re.Match[str]) -> str:
    """In double quotes, YAML takes the `\\n` of `Listen\\neu.xlsx` for a line break."""
    spaces, path = found.groups()
    if "\\" not in _MEANT_ESCAPE.sub("", path):
        return found[0]
    return found[0].replace("\\", "/") if "'" in path else f"{spaces}'{path}'"
