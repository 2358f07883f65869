"""A profile says, in YAML, how one program lays out its printout."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

from lotrecht.documents.nodes import Node, parse_yaml, place_of
from lotrecht.documents.text import decode, read_bytes
from lotrecht.inputs.printouts.templates import Template, compile_template, named_quantity
from lotrecht.messages import InputError, Problem, Unreadable, collecting, tr, unknown
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.files import Model, TextModel, Word, Words
from lotrecht.rulebook.validation import validated
from lotrecht.rulebook.vocabulary import Quantity

_SHIPPED = Path(__file__).parent / "profiles"


class LineModel(Model):
    match: Word
    at: Word | None = None
    action: Word | None = None
    actions_by: Word | None = None
    sets: dict[Word, Word] = {}
    assumes: dict[Word, Word] = {}
    because: TextModel | None = None


class RowModel(Model):
    match: Word
    labels: dict[Word, Words] = {}


class PrintedTableModel(Model):
    head: Word
    rows: list[RowModel]


class ProfileModel(Model):
    format: Literal["1"]
    title: Word
    recognise: Words = []
    new_wall: Word | None = None
    verify: Words = []
    inputs: Words = []
    results: Words = []
    words: dict[Word, Word] = {}
    combinations: dict[Word, Word] = {}
    loads: Words = []
    lines: list[LineModel] = []
    tables: list[PrintedTableModel] = []
    general: bool = False
    symbols: dict[Word, Word] = {}
    ambiguous: Words = []


LineRule = tuple[Template, LineModel]


@dataclass(frozen=True)
class Profile:
    model: ProfileModel
    lines: list[LineRule]
    tables: list[tuple[str, list[LineRule]]]

    def submits(self, quantity: Quantity, by_default: bool) -> bool:
        name = quantity.name
        return name not in self.model.inputs and (by_default or name in self.model.results)


@lru_cache(maxsize=2)
def shipped_profiles(rulebook: Rulebook) -> list[Profile]:
    """The general reader, which recognises everything, comes last."""
    files = ((path.name, read_bytes(path)) for path in sorted(_SHIPPED.glob("*.yaml")))
    return sorted(read_profiles(files, rulebook), key=lambda profile: not profile.model.recognise)


def read_profiles(files: Iterable[tuple[str, bytes]], rulebook: Rulebook) -> list[Profile]:
    return [_profile(name, content, rulebook) for name, content in files]


def _profile(name: str, content: bytes, rulebook: Rulebook) -> Profile:
    problems: list[Problem] = []
    root = parse_yaml(decode(content, name), name, problems)
    model = validated(ProfileModel, root, ProfileModel)
    problems += _unknown_names(model, root, rulebook)

    def compiled(lines: Iterable[LineModel], *path: str | int) -> Iterator[LineRule]:
        for line in lines:
            with collecting(problems, place_of(root, *path)):
                yield _rule(line, rulebook)

    lines = [r for i, line in enumerate(model.lines) for r in compiled([line], "lines", i)]
    tables = []
    for i, table in enumerate(model.tables):
        rows = (compiled(_labelled(r), "tables", i, "rows", j) for j, r in enumerate(table.rows))
        tables.append((table.head, [rule for rules in rows for rule in rules]))
    if problems:
        raise InputError(*problems)
    return Profile(model, lines, tables)


def _labelled(row: RowModel) -> list[LineModel]:
    return [
        LineModel(match=f"{label} {row.match}", at=subject)
        for subject, labels in row.labels.items()
        for label in labels
    ] or [LineModel(match=row.match)]


def _rule(line: LineModel, rulebook: Rulebook) -> LineRule:
    template = compile_template(line.match, rulebook)
    for name in (*line.sets, *line.assumes):
        named_quantity(rulebook, name)
    fields = [field.quantity.name for field in template.fields if field.quantity]
    if line.actions_by and line.actions_by not in fields:
        raise unknown(tr("The field"), line.actions_by, fields)
    if line.assumes and not line.because:
        cause = tr("The assumption has no reason.")
        raise Unreadable(cause, tr("Add 'because'."))
    return template, line


def _unknown_names(model: ProfileModel, root: Node, rulebook: Rulebook) -> Iterator[Problem]:
    quantities = [*rulebook.vocabulary.quantities, *rulebook.checks]
    for key, names, known in (
        ("verify", model.verify, [*rulebook.proofs]),
        ("inputs", model.inputs, [*rulebook.vocabulary.quantities]),
        ("results", model.results, quantities),
        ("symbols", model.symbols.values(), quantities),
    ):
        for name in (name for name in names if name not in known):
            yield unknown(tr("The name"), name, known).at(place_of(root, key))
