"""What the tests share. Here: one wall, and the command line in process."""

import json
from functools import cache
from pathlib import Path
from textwrap import dedent

import jsonschema
from typer.testing import CliRunner

from lotrecht.api import calc_with
from lotrecht.cli.application import application
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.results.result import Result
from lotrecht.rulebook.loading import shipped_rulebook

ROOT = Path(__file__).parents[2]
CASES = ROOT / "cases"

WALL = """\
format: 1
title: Wall
verify: [vertical-simplified]
building:
  height: 9 m
walls:
  - id: W1
    position: interior
    end_support: yes
    top_storey: no
    held_sides: 2
    slab: concrete
    t: 24 cm
    l: 3 m
    h: 2,5 m
    a: 24 cm
    l_f: 6 m
    q_k: 2,3 kN/m²
    f_k: 6 N/mm²
    n_Gk: 200 kN/m
    n_Qk: 60 kN/m
"""
"""By the norm's formulas: Φ_1 = 0.6, f_d = 3.4 N/mm², n_Rd = 489.6 kN/m, n_Ed = 360 kN/m."""


def cli(*arguments):
    """Run `lotrecht`, in English unless the arguments say otherwise. A traceback fails the test."""
    words = [str(argument) for argument in arguments]
    return CliRunner().invoke(application(), words, env={"LC_ALL": "en_GB"}, catch_exceptions=False)


def cli_json(*arguments):
    return json.loads(cli(*arguments, "--json").stdout)


@cache
def _validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def assert_valid(document, schema):
    _validator(schema).validate(document)


def written(folder, text, name="case.yaml"):
    path = folder / name
    path.write_text(text, encoding="utf-8")
    return path


def checked(text, rulebook=None, settings=(), norms=()):
    rulebook = rulebook or shipped_rulebook()
    return Result(parse_case(dedent(text), "case.yaml", rulebook, settings, norms))


def calculated(rulebook, quantity, **values):
    return calc_with(rulebook, quantity, list(values.items()), (), None)
