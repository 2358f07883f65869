"""Finds where each node of a YAML text starts and ends, so that it can be changed in place."""

from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from lotrecht.documents.nodes import LINE_BREAK, LOADER
from lotrecht.documents.typing_slips import as_meant


@dataclass(slots=True)
class NodeSpan:
    shape: Literal["scalar", "alias", "mapping", "sequence"]
    start: int
    end: int
    text: str = ""
    flow: bool = False  # written in brackets
    keys: list["NodeSpan"] = field(default_factory=list)
    items: list["NodeSpan"] = field(default_factory=list)

    @property
    def is_blank(self) -> bool:
        return self.shape == "scalar" and not self.text

    def index_of(self, part: str | int) -> int | None:
        if isinstance(part, int):
            return part if self.shape == "sequence" and 0 <= part < len(self.items) else None
        return next((i for i, key in enumerate(self.keys) if key.text == part), None)


def spans_of(text: str) -> NodeSpan:
    """Return the span of the root. `parse_yaml` must have accepted the text."""
    line_starts = [0, *(found.end() for found in LINE_BREAK.finditer(text)), len(text)]

    def offset(mark: Any) -> int:
        return int(line_starts[mark.line] + mark.column)

    unclosed = [NodeSpan("sequence", 0, 0)]
    for event in yaml.parse(as_meant(text), Loader=LOADER):
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            span = NodeSpan("mapping" if is_mapping else "sequence", start, end)
            span.flow = bool(event.flow_style)
            unclosed.append(span)
        elif isinstance(event, yaml.CollectionEndEvent):
            span = unclosed.pop()
            # A block's own end mark lies beyond the comments that follow it.
            span.end = end if span.flow else span.items[-1].end
            _add(unclosed[-1], span)
        elif isinstance(event, yaml.ScalarEvent):
            end = start + len(text[start:end].rstrip())
            _add(unclosed[-1], NodeSpan("scalar", start, end, event.value.rstrip()))
        elif isinstance(event, yaml.AliasEvent):
            _add(unclosed[-1], NodeSpan("alias", start, end))
    return unclosed[0].items[0]


def _add(parent: NodeSpan, span: NodeSpan) -> None:
    is_key = parent.shape == "mapping" and len(parent.keys) == len(parent.items)
    (parent.keys if is_key else parent.items).append(span)
