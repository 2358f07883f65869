"""Every public name, one a line: what a program written against a release may rely on."""

import inspect
import json
from collections.abc import Iterator
from typing import Any

import typer.main

import lotrecht
from lotrecht.cli.application import application
from lotrecht.inputs.case_files.sections import KEYS
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import SHIPPED

PINNED = SHIPPED / "tests/released/surface.txt"


def public_surface(rulebook: Rulebook) -> set[str]:
    return {*_commands(), *_python(), *_schema_keys(), *_vocabulary(rulebook)}


def _commands() -> Iterator[str]:
    group: Any = typer.main.get_command(application())
    for name, command in group.commands.items():
        yield f"command {name}"
        flags = (flag for option in command.params for flag in option.opts + option.secondary_opts)
        yield from (f"command {name} {flag}" for flag in flags if flag.startswith("-"))


def _python() -> Iterator[str]:
    for name in lotrecht.__all__:
        yield f"python {name}"
        if inspect.isfunction(function := getattr(lotrecht, name)):
            parameters = inspect.signature(function).parameters
            yield from (f"python {name}({parameter})" for parameter in parameters)
    for result in _results():
        attributes = (name for name in dir(result) if not name.startswith("_"))
        yield from (f"python {type(result).__name__}.{name}" for name in attributes)


def _results() -> Iterator[object]:
    """One of each result type, since many attributes exist only on an instance."""
    cases, norm = SHIPPED / "cases", "DIN EN 1996-3/NA"
    result = lotrecht.check(cases / "interior-wall.yaml")
    audit = lotrecht.audit(cases / "audits/wall-printout.yaml")
    diff = lotrecht.diff(cases / "partial-bearing.yaml", before=[f"{norm}:2012-01"], after=[norm])
    yield from (result, result.checks[0], result.steps[0], lotrecht.calc("gamma_M"))
    yield from (audit, audit.findings[0], diff, diff.changes[0])


def _schema_keys() -> Iterator[str]:
    for path in (SHIPPED / "schemas").glob("*.schema.json"):
        if (name := path.name.partition(".")[0]) != "case":
            schema = json.loads(path.read_text(encoding="utf-8"))
            yield from (f"key {name} {key}" for key in _keys(schema))


def _keys(schema: object) -> Iterator[str]:
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        schema = list(schema.values())
    if isinstance(schema, list):
        for part in schema:
            yield from _keys(part)


def _vocabulary(rulebook: Rulebook) -> Iterator[str]:
    lists = (kind.list_key for kind in rulebook.vocabulary.kinds.values())
    yield from (f"key case {key}" for key in (*KEYS, *lists) if key)
    yield from (f"norm {name}" for name in rulebook.chapters)
    yield from (f"proof {name}" for name in rulebook.proofs)
    yield from (f"check {name}" for name in rulebook.checks)
    pinned = PINNED.read_text(encoding="utf-8")
    for name, quantity in rulebook.vocabulary.quantities.items():
        if quantity.internal and f"quantity {name} [" not in pinned:
            continue
        yield f"quantity {name} [{quantity.unit.text or quantity.type}]"
        yield from (f"choice {name} {choice}" for choice in quantity.choices)
