"""YAML read as nodes: every scalar stays text and keeps its line.

PyYAML's own typing would turn `6.10` into 6.1, `1:20` into 80 and `no` into false, and would let a
repeated key win silently.
"""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import yaml

from lotrecht.documents import limits
from lotrecht.documents.typing_slips import as_meant
from lotrecht.messages import InputError, Place, Problem, tr, unknown

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_DECIMAL_COMMA = re.compile(r"\d,\d")
_TYPE_TAG = re.compile(r"tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)")


@dataclass(slots=True)
class Scalar:
    text: str
    place: Place
    decimal_mark: str | None = None  # where it is known for certain


@dataclass(slots=True)
class Sequence:
    place: Place
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Mapping:
    place: Place
    items: dict[str, "Node"] = field(default_factory=dict)
    key_places: dict[str, Place] = field(default_factory=dict)

    def put(self, key: str, node: "Node", place: Place) -> None:
        self.items[key] = node
        self.key_places[key] = place


Node = Scalar | Sequence | Mapping


def plain(node: Node) -> Any:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Sequence):
        return [plain(item) for item in node.items]
    return {key: plain(item) for key, item in node.items.items()}


def place_of(node: Node, *path: str | int) -> Place:
    """Return the place of the deepest part of `path` that exists."""
    place = node.place
    for part in path:
        if isinstance(node, Mapping) and isinstance(part, str) and part in node.items:
            place, node = node.key_places[part], node.items[part]
        elif isinstance(node, Sequence) and isinstance(part, int) and part < len(node.items):
            node = node.items[part]
            place = node.place
    return place


def parse_yaml(text: str, name: str, problems: list[Problem]) -> Node:
    """Faults that leave the rest readable go to `problems`; the others raise InputError."""
    text = as_meant(text.removeprefix("\ufeff"))
    _refuse_control_characters(text, name)
    composer = _Composer(text, name, problems)
    try:
        for event in yaml.parse(text, Loader=LOADER):
            composer.take(event)
    except yaml.YAMLError as error:
        raise InputError(*problems, _syntax_problem(error, name)) from None
    root = composer.root
    if root is None or (isinstance(root, Scalar) and not root.text):
        cause = tr("The file is empty.")
        mend = tr("'lotrecht new' writes a template.")
        raise InputError(Problem(Place(name, 1), cause, mend))
    return root


@lru_cache(maxsize=4)
def parse_while_editing(text: str, name: str = "") -> tuple[Node, int]:
    """Return the root, which is shared and must not be changed, and the number of faults.

    One edit's result is the next one's start, so the last few texts are remembered.
    """
    problems: list[Problem] = []
    return parse_yaml(text, name, problems), len(problems)


def _refuse_control_characters(text: str, name: str) -> None:
    if found := yaml.reader.Reader.NON_PRINTABLE.search(text):
        code = f"U+{ord(found[0]):04X}"
        cause = tr("Here is a control character, {code}.").fill(code=code)
        place = Place(name, text.count("\n", 0, found.start()) + 1)
        raise InputError(Problem(place, cause, tr("Delete it.")))


def _syntax_problem(error: yaml.YAMLError, name: str) -> Problem:
    detail = getattr(error, "problem", None) or getattr(error, "reason", "")
    # A key without ': ' or an open quote is noticed only on a later line.
    is_late = "expected ':'" in detail or "end of stream" in detail
    start = getattr(error, "context_mark", None) if is_late else None
    mark = start or getattr(error, "problem_mark", None)
    return Problem(
        Place(name, mark.line + 1 if mark else 1),
        tr("Not valid YAML ({detail}).").fill(detail=detail),
        tr(
            "Write 'name: value', indent evenly with spaces, close brackets, and put text that "
            "holds ': ' in quotes."
        ),
    )


@dataclass(slots=True)
class _OpenCollection:
    node: Sequence | Mapping
    flow: bool
    anchor: str | None
    count_before: int
    key: Scalar | None = None
    depth: int = 1


class _Composer:
    """Builds nodes from events without recursion, counting what aliases would expand to."""

    def __init__(self, text: str, name: str, problems: list[Problem]) -> None:
        self.lines = LINE_BREAK.split(text)
        self.name = name
        self.problems = problems
        self.root: Node | None = None
        self.open: list[_OpenCollection] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with size and depth
        self.count = 0

    def take(self, event: Any) -> None:
        place = Place(self.name, event.start_mark.line + 1)
        self.count += 1
        if getattr(event, "tag", None) and not _TYPE_TAG.fullmatch(event.tag):
            self.problems.append(Problem(place, *_TAG))
        if isinstance(event, yaml.ScalarEvent):
            self._refuse_cut_text(event, place)
            self._finish(Scalar(event.value.rstrip(), place), event.anchor, 1, 0)
        elif isinstance(event, yaml.CollectionStartEvent):
            kind = Mapping if isinstance(event, yaml.MappingStartEvent) else Sequence
            self.open.append(
                _OpenCollection(kind(place), bool(event.flow_style), event.anchor, self.count)
            )
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            self._finish(done.node, done.anchor, self.count - done.count_before, done.depth)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                fault = unknown(tr("The anchor"), str(event.anchor), self.anchors)
                raise InputError(fault.at(place))
            node, size, depth = self.anchors[event.anchor]
            self.count += size
            limits.hold_to(limits.MAX_DEPTH, len(self.open) + depth, limits.LEVELS, place)
            self._finish(node, None, size, depth)
        limits.hold_to(limits.MAX_NODES, self.count, limits.ENTRIES, place)
        limits.hold_to(limits.MAX_DEPTH, len(self.open), limits.LEVELS, place)

    def _finish(self, node: Node, anchor: str | None, size: int, depth: int) -> None:
        if anchor:
            self.anchors[anchor] = (node, size, depth)
        if not self.open:
            if self.root is not None:
                raise InputError(Problem(node.place, *_SECOND_DOCUMENT))
            self.root = node
            return
        parent = self.open[-1]
        parent.depth = max(parent.depth, depth + 1)
        if isinstance(parent.node, Sequence):
            parent.node.items.append(node)
        elif parent.key is not None:
            self._put(parent.node, parent.key, node)
            parent.key = None
        elif isinstance(node, Scalar):
            parent.key = node
        else:
            raise InputError(Problem(node.place, *_COMPOUND_KEY))

    def _put(self, mapping: Mapping, key: Scalar, node: Node) -> None:
        if key.text in mapping.items:
            first = mapping.key_places[key.text].line
            cause = tr("'{text}' already stands in line {first}.").fill(text=key.text, first=first)
            self.problems.append(Problem(key.place, cause, KEEP_ONE))
        else:
            mapping.put(key.text, node, key.place)

    def _refuse_cut_text(self, event: Any, place: Place) -> None:
        end = event.end_mark
        line = self.lines[end.line] if end.column and end.line < len(self.lines) else ""
        if event.style in (">", "|") and not event.value:  # `>5` starts a block of text
            self.problems.append(_dropped(event.style, place))
        if self.open and self.open[-1].flow and _DECIMAL_COMMA.match(line, end.column - 1):
            self.problems.append(Problem(place, *_SPLIT_NUMBER))


def _dropped(text: str, place: Place) -> Problem:
    cause = tr("YAML would drop '{text}' here.").fill(text=text)
    return Problem(place, cause, tr("Put the whole value in quotes, or delete that part."))


KEEP_ONE = tr("Keep only one of them.")
_TAG = (tr("YAML would drop a leading '!'."), tr("Write 'not' in a formula; put a text in quotes."))
_SPLIT_NUMBER = (
    tr("Inside {…} or […] a decimal comma splits the number."),
    tr("Write a point, use quotes, or put a space after a separating comma."),
)
_SECOND_DOCUMENT = (tr("A second document starts here."), tr("Put it in a file of its own."))
_COMPOUND_KEY = (tr("A key must be a word."), tr("Write 'name: value'."))
