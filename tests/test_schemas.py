"""The published schemas are current, and the real files hold to them."""

import re

import jsonschema
import pytest
import yaml

from generate import generated_files
from lotrecht.rulebook.location import read_rule_files
from support import CASES, ROOT, WALL, assert_valid, cli, cli_json


def test_generated_files_are_current():
    stale = [
        name
        for name, content in generated_files().items()
        if (ROOT / name).read_text(encoding="utf-8") != content
    ]
    assert not stale, "run `make generate`"


def test_rule_and_clause_files():
    for file in read_rule_files(ROOT):
        assert_valid(yaml.load(file.content, yaml.CSafeLoader), file.role)


def test_shipped_texts_are_in_both_languages():
    """Only a pack may write German alone."""
    keys = "title|summary|notes|way_on|on_failure|out_of_scope|fail|outside|unavailable"
    for file in read_rule_files(ROOT):
        text = file.content.decode()
        assert len(re.findall(r"\bde: ", text)) == len(re.findall(r"\ben: ", text)), file.name
        assert file.role == "sources" or not re.search(rf"\b({keys}): +[^ {{*&]", text), file.name


def test_case_files():
    for path in CASES.rglob("*.yaml"):
        assert_valid(yaml.load(path.read_bytes(), yaml.CSafeLoader), "case")


@pytest.mark.parametrize("path", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_results_of_the_examples(path):
    assert_valid(cli_json("check", path), "check")


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("l_f:", "lf:"), ("t: 24 cm", "t: 24"), ("format: 1", ""), ("-simplified", "-simple")],
)
def test_the_case_schema_refuses_a_slip(right, wrong):
    with pytest.raises(jsonschema.ValidationError):
        assert_valid(yaml.safe_load(WALL.replace(right, wrong)), "case")


@pytest.mark.parametrize("proof", ["vertical-simplified", "bracing"])
def test_a_new_case_is_valid(proof):
    assert_valid(yaml.safe_load(cli("new", proof).stdout), "case")


def test_the_command_prints_a_schema_or_names_the_nearest():
    assert cli("schema", "diff").stdout_bytes == (ROOT / "schemas/diff.schema.json").read_bytes()
    done = cli("schema", "cse")
    assert (done.exit_code, "Did you mean 'case'" in done.stderr) == (2, True)
