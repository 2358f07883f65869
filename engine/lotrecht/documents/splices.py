"""Changes one part of a YAML text and leaves every other character, comments included, as it is.

Each change is read back. If the text then says anything but what was meant, it is refused.
"""

import re
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from lotrecht.documents.nodes import parse_while_editing, plain
from lotrecht.documents.spans import NodeSpan, spans_of
from lotrecht.messages import InputError, Unreadable, tr

Path: TypeAlias = Sequence[str | int]
Value: TypeAlias = str | list[Any] | dict[str, Any]

_PLAIN = re.compile(r"(?:[\w(+≈]|-\w)(?:[\w ()+*/.·°%≈;,-]|:(?=\w))*(?<! )")
_COMMENT = re.compile(r"(?:^|\s)#")
_NOT_IN_PLACE = (
    tr("This part cannot be changed this way."),
    tr("Change it in the text of the case."),
)


def with_value(text: str, path: Path, value: Value) -> str:
    """Sets a value, and makes what leads to it. An index past the end of a list appends."""

    def meant(data: Any) -> None:
        for depth, part in enumerate(path):
            held = part < len(data) if isinstance(part, int) else part in data
            if not held and isinstance(part, int):
                data.append("")
            if not (held and data[part] and path[depth + 1 :]):
                data[part] = _nested(path[depth + 1 :], value)
                return
            data = data[part]

    return _verified(text, meant, lambda root: _set(text, root, path, value))


def without(text: str, path: Path) -> str:
    """Remove a part. If its lines hold a comment, they are commented out instead."""

    def meant(data: Any) -> None:
        del _follow(data, path[:-1])[path[-1]]

    return _verified(text, meant, lambda root: _cut(text, *_locate(root, path)))


def with_key(text: str, path: Path, key: str) -> str:
    """Renames the last key of the path."""

    def meant(data: Any) -> None:
        parent = _follow(data, path[:-1])
        parent[key] = parent.pop(path[-1])

    def splice(root: NodeSpan) -> str:
        parent, index = _locate(root, path)
        old = parent.keys[index]
        return text[: old.start] + _inline(key, parent.flow) + text[old.end :]

    return _verified(text, meant, splice)


def _verified(text: str, meant: Callable[[Any], None], splice: Callable[[NodeSpan], str]) -> str:
    old, faults_before = parse_while_editing(text)
    expected = plain(old)
    try:
        meant(expected)
        changed = splice(spans_of(text))
        new, faults_after = parse_while_editing(changed)
    except (InputError, LookupError, TypeError, AttributeError):
        raise Unreadable(*_NOT_IN_PLACE) from None
    if _bare(plain(new)) != _bare(expected) or faults_after > faults_before:
        raise Unreadable(*_NOT_IN_PLACE)
    return changed


def _bare(data: Any) -> Any:
    """An empty list, an empty mapping and no value all say the same."""
    if isinstance(data, dict):
        return {key: _bare(item) for key, item in data.items()} or ""
    return ([_bare(item) for item in data] or "") if isinstance(data, list) else data


def _follow(data: Any, path: Path) -> Any:
    for part in path:
        data = data[part]
    return data


def _nested(path: Path, value: Value) -> Value:
    for part in reversed(path):
        value = [value] if isinstance(part, int) else {part: value}
    return value


def _locate(span: NodeSpan, path: Path) -> tuple[NodeSpan, int]:
    index = span.index_of(path[0])
    if index is None:
        raise LookupError
    return _locate(span.items[index], path[1:]) if path[1:] else (span, index)


def _set(text: str, parent: NodeSpan, path: Path, value: Value) -> str:
    index, rest = parent.index_of(path[0]), path[1:]
    if index is None:
        return _add(text, parent, path[0], _nested(rest, value))
    span = parent.items[index]
    if rest and not span.is_blank:
        return _set(text, span, rest, value)
    value = _nested(rest, value)
    if parent.flow or _is_simple(value):
        space = " " if span.start == span.end and text[span.start - 1] != " " else ""
        return text[: span.start] + space + _inline(value, parent.flow) + text[span.end :]
    text = text[: span.start] + text[span.end :]
    return _insert_lines(text, span.start, _indent(text, parent) + 2, _block(value))


def _add(text: str, parent: NodeSpan, part: str | int, value: Value) -> str:
    if parent.flow:
        at = parent.items[-1].end if parent.items else parent.end - 1
        entry = _inline(_nested([part], value), True)[1:-1]
        return text[:at] + (", " if parent.items else "") + entry + text[at:]
    last, indent = parent.items[-1], _indent(text, parent)
    lines = _block(_nested([part], value))
    if isinstance(part, int):
        lines = [f"- {_inline(value, False)}"] if last.flow or _is_simple(value) else lines
    elif _is_simple(value):  # it joins the values that stand before the first nested part
        nested = next((i for i, item in enumerate(parent.items) if _is_part(item)), 0)
        last = parent.items[nested - 1]
    elif not indent:
        return text.rstrip("\n") + "\n\n" + "\n".join(lines) + "\n"
    return _insert_lines(text, last.end, indent, lines)


def _is_part(span: NodeSpan) -> bool:
    return span.is_blank or bool(span.items and not span.flow)


def _cut(text: str, parent: NodeSpan, index: int) -> str:
    item = parent.items[index]
    start = parent.keys[index].start if parent.keys else item.start
    if parent.flow:
        head, tail = text[:start], text[item.end :]
        if comma := re.match(r"\s*, *", tail):
            return head + tail[comma.end() :]
        return re.sub(r", *\Z", "", head) + tail
    if not parent.keys:
        dashes = re.finditer(r"^ *-(?=\s|\Z)", text[:start], re.MULTILINE)
        start = [dash.end() - 1 for dash in dashes][-1]
    first, last = _line_start(text, start), _line_end(text, item.end)
    if text[first:start].strip():  # it shares its line with the dash of a list
        return text[:start] + text[item.end :]
    lines, indent = text[first:last].split("\n"), start - first
    if not any(map(_COMMENT.search, lines)):
        return text[:first] + text[last + 1 :]
    kept = (" " * indent + "# " + line.removeprefix(" " * indent) for line in lines)
    return text[:first] + "\n".join(line.rstrip() for line in kept) + text[last:]


def _line_start(text: str, at: int) -> int:
    return text.rfind("\n", 0, at) + 1


def _line_end(text: str, at: int) -> int:
    return (text + "\n").index("\n", at)


def _indent(text: str, block: NodeSpan) -> int:
    start = block.keys[0].start if block.keys else block.start
    return start - _line_start(text, start)


def _insert_lines(text: str, after: int, indent: int, lines: list[str]) -> str:
    at = _line_end(text, after)
    return text[:at] + "".join(f"\n{' ' * indent}{line}" for line in lines) + text[at:]


def _is_simple(value: Value) -> bool:
    return isinstance(value, str) or (
        isinstance(value, list) and all(isinstance(item, str) for item in value)
    )


def _inline(value: Value, in_flow: bool) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_inline(item, True) for item in value)}]"
    if isinstance(value, dict):
        pairs = (f"{_inline(key, True)}: {_inline(item, True)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if _PLAIN.fullmatch(value) and not (in_flow and "," in value):
        return value
    escaped = value.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in escaped) + '"'


def _block(value: Value) -> list[str]:
    if isinstance(value, str):
        return [_inline(value, False)]
    lines = []
    if isinstance(value, list):
        for first, *rest in map(_block, value):
            lines += [f"- {first}", *(f"  {line}" for line in rest)]
        return lines
    for key, item in value.items():
        if _is_simple(item):
            lines.append(f"{_inline(key, False)}: {_inline(item, False)}")
        else:
            lines += [f"{_inline(key, False)}:", *(f"  {line}" for line in _block(item))]
    return lines
