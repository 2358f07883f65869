"""Every text has its German one, in the catalogue and nowhere else."""

import ast
from string import Formatter

import polib
import pytest

from catalogue import current_catalogue
from lotrecht.cli.application import COMMANDS
from lotrecht.locale import CATALOGUE
from support import cli


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_no_text_lacks_its_translation_and_none_is_left_over():
    current = current_catalogue()
    assert [entry.msgid for entry in current if not entry.translated()] == []
    assert len(polib.pofile(str(CATALOGUE))) == len(current), "run `make generate`"


def test_a_translation_has_the_fields_of_its_text():
    differing = [e.msgid for e in current_catalogue() if fields(e.msgstr) != fields(e.msgid)]
    assert differing == ["Not valid YAML ({detail})."]  # the parser's own words are English


def test_no_text_is_written_in_both_languages_in_the_source():
    def has_pair(path):
        calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
        texts = (call for call in calls if getattr(call.func, "id", "") == "Text")
        literal = ast.Constant | ast.JoinedStr
        return any(len(call.args) == 2 and isinstance(call.args[0], literal) for call in texts)

    found = [path.name for path in CATALOGUE.parent.parent.rglob("*.py") if has_pair(path)]
    assert found == ["crashes.py"]  # it must work when the catalogue cannot be read


@pytest.mark.parametrize("command", COMMANDS)
def test_the_help_speaks_german(command):
    german, english = cli(command, "--lang", "de", "--help").stdout, cli(command, "--help").stdout
    assert german.startswith("Aufruf:") and english.startswith("Usage:")
    assert not {"the", "this", "required", "default"} & set(german.replace("[", " ").split())
