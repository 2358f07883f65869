import pytest

from lotrecht import InputError
from lotrecht.documents.nodes import parse_yaml, place_of, plain
from lotrecht.documents.text import decode


def parsed(text):
    problems = []
    root = parse_yaml(text, "case.yaml", problems)
    if problems:
        raise InputError(*problems)
    return root


@pytest.mark.parametrize("text", ["6.10", "1:20", "010", "no", "0.80", "1e3", "2019-12-01", "~"])
def test_a_scalar_stays_as_it_was_written(text):
    assert plain(parsed(f"a: {text}")) == {"a": text}


@pytest.mark.parametrize(
    "text", ["!!str 3", "&x 3\nb: *x", "&x 3", "3 # 4", "3 #4", "3 #alt", "'3' #4", ">-\n  3"]
)
def test_what_is_plainly_meant_as_yaml_is_read(text):
    assert plain(parsed(f"a: {text}"))["a"] == "3"


def test_each_entry_knows_its_line():
    assert place_of(parsed("# note\na:\n  - b: 1\n\n    c: 2\n"), "a", 0, "c").line == 5


def chained(levels, link):
    lines = (f"a{n + 1}: &a{n + 1} " + link.replace("*", f"*a{n}") for n in range(levels))
    return "\n".join(["a0: &a0 x", *lines])


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a: [1,5]", ":1: Inside .* a decimal comma"),
        ("\ufeffa: {Länge: 0,74 m}", ":1: Inside .* a decimal comma"),
        ("a: 1\r\nb: {l: 0,74 m}\r\n", ":2: Inside .* a decimal comma"),
        ("a: 1\na: 2", ":2: 'a' already stands in line 1"),
        ("a: 1\n---\na: 2", ":3: A second document"),
        ("a: ! (t < 30 [cm])", ":1: .* leading '!'.* 'not' .* quotes"),
        ("a: !top_storey", "leading '!'"),
        ("a: !!top_storey and b", "leading '!'"),
        ("a: !!python/object/apply:len [abc]", "leading '!'"),
        ("a: >5\nb: 1", "drop '>'"),
        ("a: > 5", "Not valid YAML"),
        ("a: | 5", "Not valid YAML"),
        ("a: - 5", "Not valid YAML"),
        ("a: ? 5", "Not valid YAML"),
        ("a: &a [*a]", "anchor 'a' is unknown"),
        ("? [a]\n: 1", "key must be a word"),
        ("a: 1\nb: \ud800", ":2: .* U.D800"),
        ("# nothing", "empty"),
        ("[" * 31 + "]" * 31, "30 levels"),
        (chained(200, "[[[[[*]]]]]"), "30 levels"),
        (chained(12, "[*, *, *, *, *, *, *, *, *]"), "2000000 entries"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_trap_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        parsed(text)


def test_one_stray_byte_does_not_garble_all_umlauts():
    with pytest.raises(InputError, match=":2: The file mixes"):
        decode("Wände\n".encode() + "Höhe".encode("cp1252"), "case.yaml")


def test_a_file_marked_as_utf8_is_not_read_as_something_else():
    with pytest.raises(InputError, match="not readable text"):
        decode(b"\xef\xbb\xbfW\xe4nde", "case.yaml")
