"""Keeps the catalogue of German texts in step with the source: `python tools/catalogue.py`."""

import ast
from collections.abc import Iterator

import jinja2
import polib
import typer.main
from jinja2 import nodes

from lotrecht.cli.application import application
from lotrecht.cli.help import help_texts
from lotrecht.locale import CATALOGUE, Key

_PACKAGE = CATALOGUE.parent.parent


def current_catalogue() -> polib.POFile:
    """A new text gets an empty translation, and one that is no longer used is dropped."""
    catalogue = polib.pofile(str(CATALOGUE), wrapwidth=100)
    known: dict[Key, polib.POEntry] = {(entry.msgctxt, entry.msgid): entry for entry in catalogue}
    used = {*_in_python(), *_in_templates(), *_in_help()}
    catalogue[:] = [
        known.get(key) or polib.POEntry(msgctxt=key[0], msgid=key[1])
        for key in sorted(used, key=lambda key: (key[1].casefold(), key[1], key[0] or ""))
    ]
    return catalogue


def _key(english: str, context: str | None = None) -> Key:
    return context, english


def _in_python() -> Iterator[Key]:
    for path in _PACKAGE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_bytes())):
            match call:
                case ast.Call(ast.Name("tr"), [ast.Constant() | ast.JoinedStr(), *_] as arguments):
                    yield _key(*map(ast.literal_eval, arguments))  # which refuses an f-string


def _in_templates() -> Iterator[Key]:
    for path in _PACKAGE.rglob("*.html"):
        template = jinja2.Environment().parse(path.read_text(encoding="utf-8"))
        for call in template.find_all(nodes.Call):
            if isinstance(call.node, nodes.Name) and call.node.name == "tr":
                yield _key(*(constant.value for constant in call.find_all(nodes.Const)))


def _in_help() -> Iterator[Key]:
    group = typer.main.get_command(application())
    for command in (group, *getattr(group, "commands", {}).values()):
        yield from (_key(text) for _, _, text in help_texts(command))


if __name__ == "__main__":
    catalogue = current_catalogue()
    catalogue.save(newline="\n")
    for entry in catalogue.untranslated_entries():
        print(f"Translate in {CATALOGUE.name}: {entry.msgid}")
